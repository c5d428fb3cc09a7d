package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.circuit.Circuit;
import org.evolv.model.Behaviour;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Range;
import org.evolv.model.RankFunction;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;
import org.evolv.results.Landscape;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation")
class GradientTest {
  private static final Evolv ENGINE = Evolv.of(Settings.defaults());
  private static final Monitor SILENT = (done, all) -> {};

  private static void assertSlopes(
      List<Double> slopes, ParameterSet point, ToDoubleFunction<ParameterSet> f, double tolerance) {
    for (int k = 0; k < slopes.size(); k++) {
      String name = point.network().parameterNames().get(k);
      DoubleUnaryOperator along =
          h -> f.applyAsDouble(point.with(name, point.get(name) * Math.exp(h)));
      double difference =
          (8 * (along.applyAsDouble(5e-5) - along.applyAsDouble(-5e-5))
                  - along.applyAsDouble(1e-4)
                  + along.applyAsDouble(-1e-4))
              / 6e-4;
      assertThat(slopes.get(k))
          .as(name)
          .isCloseTo(difference, within(tolerance * (1 + Math.abs(f.applyAsDouble(point)))));
    }
  }

  @Property(seed = "52", tries = 150)
  void theSlopesAreThoseOfTheObjective(@ForAll long seed) {
    Random random = new Random(seed);
    Wiring network = random.nextBoolean() ? Points.network(random) : Circuits.random(5, random);
    ParameterSet point = Circuits.point(network, 1, random);
    if (ENGINE.evaluate(point).status() == Behaviour.Status.OK) {
      assertSlopes(
          ENGINE.gradient(point), point, other -> ENGINE.evaluate(other).objective(), 1e-6);
    } else {
      assertThat(ENGINE.gradient(point)).allMatch(slope -> slope.isNaN());
    }
    assertThat(ENGINE.withScalarKernel().gradient(point)).isEqualTo(ENGINE.gradient(point));
  }

  /** Bisection ends within rounding of where the ring begins to oscillate. */
  @Test
  void aGradientIsWholeOrAbsent() {
    Circuit ring = Circuits.of("C-|A^4 A-|B^4 B-|C^4 C-|G^4", "G", "A", "");
    Random random = new Random(36);
    ParameterSet from = Circuits.point(ring, 1, random);
    ParameterSet to = Circuits.point(ring, 1, random);
    double low = 0;
    double high = 1;
    List<Long> finite = new ArrayList<>();
    for (int step = 0; step < 55; step++) {
      double share = (low + high) / 2;
      double[] theta = from.toArray();
      Arrays.setAll(theta, k -> theta[k] * Math.pow(to.get(k) / theta[k], share));
      ParameterSet point = ParameterSet.of(ring, theta);
      Behaviour.Status status = ENGINE.evaluate(point).status();
      low = status == ENGINE.evaluate(from).status() ? share : low;
      high = low == share ? high : share;
      finite.add(ENGINE.gradient(point).stream().filter(Double::isFinite).count());
    }
    assertThat(finite).containsOnly(0L, 13L);
  }

  @Test
  void aSolutionKeepsWhyItsStartEnded() {
    Evolv engine = Evolv.of(searching("A+A-B-C", 12).with(Setting.THRESHOLD, 0.0));
    assertThat(engine.search(SILENT).stream().map(Outcome::of).toList())
        .isEqualTo(engine.solve(SILENT))
        .anyMatch(end -> end.stop() == Stop.FOLD);
  }

  private static Settings searching(String network, int starts) {
    return Settings.defaults()
        .with(Setting.NETWORKS, List.of(Network.named(network)))
        .with(Setting.STARTS, starts)
        .with(Setting.OPTIMIZER, Optimizer.GRADIENT);
  }

  @Test
  void aLongSimplexGainsNothingFromWhereTheGradientConverged() {
    Settings settings = searching("C-A-B-C", 6);
    List<Outcome> optima = Evolv.of(settings).solve(SILENT);
    Steering from =
        new Steering(Map.of(), Map.of(), optima.stream().map(Outcome::parameters).toList());
    assertThat(
            Evolv.of(
                    settings
                        .with(Setting.OPTIMIZER, Optimizer.SIMPLEX)
                        .with(Setting.FIRST_STEP, 0.05)
                        .withSteering(from))
                .solve(SILENT))
        .hasSizeGreaterThan(3)
        .zipSatisfy(
            optima,
            (polished, optimum) -> {
              assertThat(optimum.stop()).isEqualTo(Stop.CONVERGED);
              assertThat(polished.response().objective())
                  .isCloseTo(optimum.response().objective(), within(1e-4));
            });
  }

  @Test
  void aStartThatStopsForAFoldHasOtherStatesWithinAMillionth() {
    assertThat(Evolv.of(searching("A+A-B-C", 12).with(Setting.THRESHOLD, 0.0)).solve(SILENT))
        .filteredOn(end -> end.stop() == Stop.FOLD)
        .isNotEmpty()
        .allSatisfy(
            end ->
                assertThat(
                        DoubleStream.of(1 - 1e-6, 1 + 1e-6)
                            .mapToObj(
                                factor ->
                                    ENGINE
                                        .evaluate(
                                            end.parameters()
                                                .with("KA", end.parameters().get("KA") * factor))
                                        .bistableStates()))
                    .anyMatch(states -> states != end.response().bistableStates()));
  }

  @ParameterizedTest
  @CsvSource({"GRADIENT, LOG", "SIMPLEX, LOG", "SIMPLEX, PLAIN"})
  void everyEndPointKeepsItsBoundsAndFixedValuesAndANameWinsOverAKind(
      Optimizer optimizer, Coordinates coordinates) {
    Steering steering =
        new Steering(
            Map.of("K", new Range(3, 3.01), "KG", new Range(200, 300), "sA", new Range(2, 7)),
            Map.of("s", 5.0, "a0", 0.003),
            List.of());
    Evolv engine =
        Evolv.of(
            searching("C-A-B-C", 5)
                .with(Setting.OPTIMIZER, optimizer)
                .with(Setting.COORDINATES, coordinates)
                .with(Setting.THRESHOLD, 0.0)
                .with(Setting.PATH_SOLUTIONS, 0)
                .withSteering(steering));
    List<Outcome> ends = engine.solve(SILENT);
    assertThat(ends)
        .hasSize(5)
        .extracting(Outcome::parameters)
        .allSatisfy(
            point -> {
              assertThat(List.of(point.get("a0"), point.get("sB"), point.get("sC")))
                  .containsExactly(0.003, 5.0, 5.0);
              assertThat(point.get("KA")).isBetween(3.0, 3.01);
              assertThat(point.get("KG")).isBetween(200.0, 300.0);
              assertThat(point.get("sA")).isBetween(2.0, 7.0).isNotEqualTo(5.0);
            });
    assertThat(engine.bestPaths(ends, 1, SILENT).get(0).corners())
        .allSatisfy(
            corner -> {
              assertThat(corner.get("sB")).isCloseTo(5, within(1e-9));
              assertThat(corner.get("KG")).isBetween(199.999, 300.001);
            });
    assertThat(
            engine.analyze(ends, SILENT).networks().get(0).landscape().parameters().get(0).share())
        .isZero();
  }

  @Test
  void theGradientKeepsToTheLeastCount() {
    assertThat(
            Evolv.of(
                    searching("B-A+B+C", 8)
                        .with(Setting.MIN_COUNT, 10.0)
                        .with(Setting.THRESHOLD, 0.0))
                .solve(SILENT))
        .hasSize(8)
        .anyMatch(end -> end.response().minCount() < 10.02);
  }

  @Test
  void solutionsJoinTheBestOptimumOfTheirFunctionWithinATenThousandth() {
    List<Outcome> reference = Reference.solutions("C-A-B-C", 40).stream().map(Outcome::of).toList();
    Response first = (Response) reference.get(0).response();
    RankFunction other =
        reference.stream()
            .map(each -> ((Response) each.response()).function())
            .filter(function -> !function.equals(first.function()))
            .findFirst()
            .orElseThrow();
    double[] objectives = {1.99985, 2, 1.99991, 2, 1.9998};
    List<Outcome> solutions =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new Outcome(
                        reference.get(i).parameters(),
                        i + 1,
                        new Response(
                            2,
                            objectives[i],
                            1,
                            first.states(),
                            i == 3 ? other : first.function(),
                            false),
                        1,
                        Stop.FOLD))
            .toList();
    Landscape found =
        Evolv.of(searching("C-A-B-C", 5).with(Setting.PATH_SOLUTIONS, 0))
            .analyze(solutions, SILENT)
            .networks()
            .get(0)
            .landscape();
    assertThat(found.optima())
        .extracting(optimum -> optimum.best().start() + " x" + optimum.found())
        .containsExactly("2 x2", "4 x1", "1 x2");
    double own = 0;
    double all = 0;
    for (Outcome one : solutions) {
      for (Outcome two : solutions) {
        own +=
            Math.pow(Math.log(one.parameters().get(0) / two.parameters().get(0)) / Math.log(2), 2);
        all += Math.pow(one.parameters().distance(two.parameters()), 2);
      }
    }
    assertThat(found.parameters().get(0).share()).isCloseTo(own / all, within(1e-12));
  }
}
