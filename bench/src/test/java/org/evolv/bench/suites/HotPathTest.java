package org.evolv.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Fork;

class HotPathTest {
  @Test
  void aSuiteBringsTheVectorModuleAndTheLaunchersOptions() throws IOException {
    List<String> flags =
        Files.readAllLines(Path.of("../cli/src/dist/lib/hotspot.options")).stream()
            .filter(line -> line.startsWith("-") && !line.contains("CompileCommand"))
            .toList();
    List<String> brought = List.of(CubicSuite.class.getAnnotation(Fork.class).jvmArgsPrepend());
    assertThat(brought.subList(0, 2))
        .containsExactly("--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC");
    assertThat(brought.subList(2, brought.size())).containsExactlyInAnyOrderElementsOf(flags);
  }

  @Test
  void aCallGoesOnWhereTheLastOneStopped() {
    DoubleSupplier call = HotPath.cycle(5, 2, i -> 1 << i);
    assertThat(DoubleStream.generate(call).limit(4)).containsExactly(3.0, 12.0, 17.0, 6.0);
  }

  /** The oracle has solved the points on which the engine and the baseline disagree. */
  @Test
  void theEngineIsRightAtEveryDisputedPoint() throws IOException {
    List<Trial> disputed = Trial.read("disputed");
    List<String> oracle = Files.readAllLines(Path.of("src/test/resources/disputed.csv"));
    List<String> header = List.of(oracle.get(0).split(",", -1));
    assertThat(oracle).hasSize(1 + disputed.size());
    assertThat(disputed).isNotEmpty();
    for (int k = 0; k < disputed.size(); k++) {
      Trial trial = disputed.get(k);
      String[] cells = oracle.get(1 + k).split(",", -1);
      Behaviour own =
          Defaults.on(Kernel.scalar())
              .describer(trial.network())
              .describe(trial.parameters().toArray());

      assertThat(own.information())
          .as(trial.line())
          .isCloseTo(Double.parseDouble(cells[header.indexOf("information")]), within(1e-7));
      assertThat(own.bistableStates())
          .as(trial.line())
          .isEqualTo(Integer.parseInt(cells[header.indexOf("bistable_states")]));
      for (int input = 0; input < own.variances().size(); input++) {
        double variance = Double.parseDouble(cells[header.indexOf("variance_1") + input]);
        assertThat(own.variances().get(input))
            .as(trial.line())
            .isCloseTo(variance, within(1e-7 * variance));
      }
    }
  }
}
