package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evolv.cli.CircuitAnswersTest.CIRCUITS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.evolv.Evolv;
import org.evolv.circuit.Circuit;
import org.evolv.cli.table.Table;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Target;
import org.evolv.results.SimulatedFidelity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A target, from the flag to the report. */
class TargetRunTest {
  private static final String LOOP =
      "--circuit ../examples/circuits/feed-forward.toml --bounds bacterium";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "toggle, and",
    "tristable, XOR",
    "incoherent-ffl, '3,4,1,2'",
    "paper-positive, '4,7,1,3,6,8,2,5'"
  })
  void evaluateGivesTheOraclesColumns(String name, String target) throws IOException {
    Path answers = Invocation.REFERENCE.resolve("guarded/" + name + ".csv");
    assertThat(
            Invocation.of(
                    "evaluate --target",
                    target,
                    answers,
                    "--circuit",
                    CIRCUITS.resolve(name + ".toml"))
                .rows())
        .isNotEmpty()
        .zipSatisfy(
            Table.readOther(answers).rows(),
            (row, right) -> {
              for (String column :
                  List.of("guarded_objective", "fidelity", "mismatch", "target_objective")) {
                // The oracle prints 12 digits.
                double value = Table.number(right, column);
                assertThat(Table.number(row, column))
                    .as(column)
                    .isCloseTo(value, within(Math.max(1e-6, 1e-11 * Math.abs(value))));
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "'--target 0,1', 'has 4 inputs; give a level for each, such as \"0 0 0 1\"'",
    "'--target 1,1,1,1', single level",
    "--target 0001, '\"0 0 0 1\"'",
    "--target ANDNOT, whole number for each input",
    "--target AND --no-guard, needs the guard",
    "--target AND --threshold 1, --fidelity",
    "--target AND --fidelity 2, from 0 to 1",
    "--fidelity 0.9, add --target"
  })
  void aTargetThatCannotBeMeantIsRefusedBeforeAnythingIsWritten(String flags, String cause) {
    Invocation.of("search " + LOOP + " " + flags, "--out", folder.resolve("run")).isRefused(cause);
    assertThat(folder.resolve("run")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradient", "simplex"})
  void twoActivatorsMakeANorGateThatCellsConfirm(String optimizer) throws IOException {
    Invocation.of(
            "reproduce --target NOR --starts 6 " + LOOP, "--optimizer", optimizer, "--out", folder)
        .succeeds();
    assertThat(Table.readOther(folder.resolve("solutions.csv")).rows())
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(Table.number(row, "fidelity")).isGreaterThanOrEqualTo(0.75);
              assertThat(row.get("function")).startsWith("4");
            });
    assertThat(Table.readOther(folder.resolve("confirmed.csv")).numbers("simulated_fidelity"))
        .isNotEmpty()
        .matches(all -> all[0] > 0.75);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("meets the target NOR", "Simulated overnight", "K_X_GFP");
    assertThat(
            Invocation.of(
                    "simulate --overnight",
                    folder.resolve("solutions.csv"),
                    "--config",
                    folder.resolve("run.toml"))
                .rows()
                .get(0))
        .containsEntry(
            "simulated_fidelity",
            Table.readOther(folder.resolve("confirmed.csv"))
                .rows()
                .get(0)
                .get("simulated_fidelity"));
    String report = Files.readString(folder.resolve("report.html"));
    Files.delete(folder.resolve("journal/1-of-1.log"));
    Invocation.of("analyze", folder).succeeds();
    assertThat(folder.resolve("report.html")).hasContent(report);
    Invocation.of(
            "search --target OR --starts 6 " + LOOP, "--optimizer", optimizer, "--out", folder)
        .isRefused("target = \"NOR\"");
  }

  @Test
  void aTargetThatTheSignsForbidIsExplained() throws IOException {
    String said =
        Invocation.of("reproduce --target AND --starts 4 " + LOOP, "--out", folder)
            .succeeds()
            .err();
    assertThat(List.of(said, Files.readString(folder.resolve("report.html"))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "should be higher under input 4 (X+Y)",
                        "signs of the wiring forbid the target"));
  }

  @Test
  void aFidelityThatEqualInputsHaveGetsAWarning() {
    assertThat(
            Invocation.of("search --target AND --fidelity 0.4 --starts 1 " + LOOP, "--out", folder)
                .succeeds()
                .err())
        .contains("does not show that a target is met");
  }

  @Test
  void thePapersNetworksTakeATargetToo() throws IOException {
    Invocation.of(
            "reproduce --target NOR --bounds bacterium --optimizer gradient --starts 4 --networks"
                + " A-A-B-C,A-A+B+C,A-A-B+C --out",
            folder)
        .succeeds();
    assertThat(folder.resolve("claims.csv")).doesNotExist();
    Map<String, String> any = Table.readOther(folder.resolve("networks.csv")).rows().get(0);
    assertThat(Table.number(any, "best_fidelity")).isBetween(0.0, 0.55);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("0 of the 3 networks meet", "signs of the wiring forbid");
  }

  /**
   * With a plentiful, fast regulator, the reporter's copies are Poisson under each input. A second
   * edge makes them counted one by one.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSimulatedFidelityIsThatOfTwoPoissonLaws(boolean counted) {
    var builder = Circuit.named("pair").represses("X", "G").reporter("G").inducers("X");
    Circuit pair = (counted ? builder.represses("G", "Z") : builder).build();
    Settings settings =
        Settings.defaults().withCircuits(List.of(pair)).with(Setting.TARGET, Target.parse("0 1"));
    ParameterSet point =
        ParameterSet.midRange(pair, settings)
            .with("a0", 1e-6)
            .with("a_X", 2)
            .with("R_X", 4e-3)
            .with("K_X_G", 500)
            .with("s_X", 2)
            .with("a_G", 0.002);
    Evolv engine = Evolv.of(settings);
    List<Double> means = engine.evaluate(point).means();
    PoissonDistribution lower = PoissonDistribution.of(means.get(0));
    PoissonDistribution higher = PoissonDistribution.of(means.get(1));
    double right = 0;
    for (int copies = 0; copies < 60; copies++) {
      right +=
          higher.probability(copies)
              * (lower.cumulativeProbability(copies) - lower.probability(copies) / 2);
    }
    SimulatedFidelity found = engine.overnightCells(point).fidelity().orElseThrow();
    assertThat(found.error()).isBetween(0.0, 0.03);
    assertThat(found.value()).isCloseTo(right, within(0.003 + 3 * found.error()));
  }
}
