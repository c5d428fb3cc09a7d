package org.evolv.internal.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.Evolv;
import org.evolv.Reference;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.results.BestPath;
import org.evolv.results.Outcome;
import org.evolv.results.StraightPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class PathsTest {
  private static Evolv engine(Network network) {
    return Evolv.of(Settings.defaults().with(Setting.NETWORKS, List.of(network)));
  }

  /** Even steps, and steps that close in on each end by factors. */
  private double lowestOnAGrid(
      Network network, Parameters from, Parameters to, Coordinates line, int steps) {
    Evaluator evaluator =
        new Evaluator(
            new ChainProblem(network, Kernel.fastest(), Settings.defaults()),
            Objective.INFORMATION,
            Kernel.fastest(),
            false);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> (double) i / steps)
        .flatMap(
            t ->
                line == Coordinates.LOG
                    ? Stream.of(t)
                    : Stream.of(t, Math.pow(1e-14, t), 1 - Math.pow(1e-14, t)))
        .mapToDouble(
            t ->
                evaluator.value(
                    IntStream.range(0, 15)
                        .mapToDouble(
                            k ->
                                line == Coordinates.LOG
                                    ? Math.pow(from.get(k), 1 - t) * Math.pow(to.get(k), t)
                                    : from.get(k) * (1 - t) + to.get(k) * t)
                        .toArray()))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C-A-B-C", "A+A-B+C"})
  void dipsMatchAFineGrid(String name) {
    List<Solution> solutions = Reference.solutions(name, 8);
    for (int i = 0; i < 8; i += 2) {
      List<Solution> ends = solutions.subList(i, i + 2);
      StraightPath path =
          engine(Network.named(name))
              .analyze(ends.stream().map(Outcome::of).toList(), (done, all) -> {})
              .networks()
              .get(0)
              .paths()
              .get(0);
      for (Coordinates line : Coordinates.values()) {
        assertThat(path.lowest(line))
            .isCloseTo(
                lowestOnAGrid(
                    Network.named(name),
                    ends.get(0).parameters(),
                    ends.get(1).parameters(),
                    line,
                    600),
                within(0.01));
      }
    }
  }

  @Test
  void bendingKeepsTheEndsRaisesTheObjectiveAndReportsTheTrueDip() {
    Network network = Network.named("C-A-B-C");
    List<BestPath> paths =
        engine(network)
            .bestPaths(
                Reference.solutions("C-A-B-C", 10).stream().map(Outcome::of).toList(),
                3,
                (done, all) -> {});
    assertThat(paths)
        .hasSize(3)
        .anyMatch(path -> path.bentObjective() > path.straightObjective() + 0.1)
        .allSatisfy(
            path -> {
              List<ParameterSet> corners = path.corners();
              assertThat(corners)
                  .startsWith(path.from().parameters())
                  .endsWith(path.to().parameters());
              assertThat(path.bentObjective())
                  .isBetween(path.straightObjective(), path.from().response().objective() + 1e-6);
              assertThat(path.bentInformation())
                  .isCloseTo(
                      IntStream.range(1, corners.size())
                          .mapToDouble(
                              c ->
                                  lowestOnAGrid(
                                      network,
                                      Parameters.of(corners.get(c - 1).toArray()),
                                      Parameters.of(corners.get(c).toArray()),
                                      Coordinates.LOG,
                                      400))
                          .min()
                          .orElseThrow(),
                      within(1e-3));
            });
  }
}
