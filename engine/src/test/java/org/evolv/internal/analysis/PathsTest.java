package org.evolv.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.Reference;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Coordinates;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathsTest {
  private static final Kernel KERNEL = Kernel.fastest();
  private static final Settings SETTINGS = Settings.defaults();
  private final Evaluator evaluator = new Evaluator(KERNEL, SETTINGS);
  private final Parallel parallel = new Parallel(2);

  @AfterEach
  void stop() {
    parallel.close();
  }

  private List<Solution> solutions(String name, int count) {
    return Reference.read("solutions.csv").stream()
        .filter(row -> row.text("network").equals(name))
        .limit(count)
        .map(
            row ->
                new Solution(
                    row.network(),
                    1,
                    row.parameters(),
                    evaluator.respond(row.network(), row.parameters()),
                    0,
                    true))
        .toList();
  }

  /** Even steps, and steps that close in on each end by factors. */
  private double lowestOnAGrid(
      Network network, Parameters from, Parameters to, Coordinates line, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> (double) i / steps)
        .flatMap(
            t ->
                line == Coordinates.LOG
                    ? Stream.of(t)
                    : Stream.of(t, Math.pow(1e-14, t), 1 - Math.pow(1e-14, t)))
        .mapToDouble(
            t ->
                evaluator.information(
                    network,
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
    List<Solution> solutions = solutions(name, 8);
    for (int i = 0; i < 8; i += 2) {
      List<Solution> ends = solutions.subList(i, i + 2);
      StraightPath path =
          StraightPath.among(Network.named(name), ends, KERNEL, SETTINGS, parallel).get(0);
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
        BestPath.among(network, solutions("C-A-B-C", 10), 3, KERNEL, SETTINGS, parallel);
    assertThat(paths)
        .hasSize(3)
        .anyMatch(path -> path.bentObjective() > path.straightObjective() + 0.1)
        .allSatisfy(
            path -> {
              List<Parameters> corners = path.corners();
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
                                      corners.get(c - 1),
                                      corners.get(c),
                                      Coordinates.LOG,
                                      400))
                          .min()
                          .orElseThrow(),
                      within(1e-3));
            });
  }

  @Test
  void jensenShannonIsTheInformationThatTellsTwoSolutionsApart() {
    List<Solution> solutions =
        solutions("A+A-B+C", 120).stream()
            .sorted(Comparator.comparingInt(s -> -s.response().bistableStates()))
            .limit(6)
            .toList();
    List<Response> responses = solutions.stream().map(Solution::response).toList();
    Pairs pairs = new Pairs(Optimum.of(solutions), Pairs.MAX_PAIRS);
    assertThat(JensenShannon.divergences(pairs, responses, KERNEL, parallel))
        .containsExactly(
            Arrays.stream(pairs.members)
                .mapToDouble(
                    pair ->
                        Input.all().stream()
                            .mapToDouble(
                                input ->
                                    LiteralModel.information(
                                        List.of(
                                            responses.get(Pairs.first(pair)).states(input),
                                            responses.get(Pairs.second(pair)).states(input))))
                            .average()
                            .orElseThrow())
                .toArray(),
            within(1e-5));
  }
}
