package org.evolv.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.Points;
import org.evolv.Reference;
import org.evolv.circuit.Circuit;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.Guarded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation")
class GuardedObjectiveTest {
  private static final Evolv ENGINE = Evolv.of(Settings.defaults());

  @Test
  void thePapersNetworksHaveTheOraclesValuesOnBothModels() {
    assertThat(Reference.read("guarded/networks.csv"))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            row -> {
              for (ParameterSet point :
                  List.of(
                      ParameterSet.of(row.network(), row.parameters().toArray()),
                      Circuits.written(row.network(), row.parameters()))) {
                Guarded guarded = ENGINE.guarded(point);
                double objective = row.number("guarded_objective");
                assertThat(guarded.information())
                    .isCloseTo(row.number("guarded_information"), within(1e-6));
                assertThat(guarded.doubt()).isCloseTo(row.number("doubt"), within(1e-6));
                assertThat(guarded.objective())
                    .isCloseTo(objective, within(1e-6 + 1e-10 * Math.abs(objective)));
              }
            });
  }

  @Property(seed = "81", tries = 80)
  void theGradientIsThatOfTheValueInLanesAndCarefully(@ForAll long seed, @ForAll Lyapunov solver) {
    Random random = new Random(seed);
    Wiring wiring = random.nextInt(3) == 0 ? Points.network(random) : Circuits.random(4, random);
    Settings settings = Settings.defaults().with(Setting.LYAPUNOV, solver);
    Evolv engine = Evolv.of(settings);
    ParameterSet point = Circuits.point(wiring, 3, random);
    double value = engine.guarded(point).objective();
    Assume.that(Double.isFinite(value));
    Batch batch = evaluated(settings, point, 0);
    assertThat(batch.values[2]).isCloseTo(value, within(1e-8 * (1 + Math.abs(value))));
    List<Double> careful = engine.guardedGradient(point);
    for (int k = 0; k < careful.size(); k++) {
      double[] moved = point.toArray();
      double difference = 0;
      for (int step : new int[] {-2, -1, 1, 2}) {
        moved[k] = point.get(k) * Math.exp(5e-5 * step);
        difference +=
            engine.guarded(ParameterSet.of(wiring, moved)).objective()
                * (Math.abs(step) == 1 ? 8 * step : -step / 2.0)
                / 6e-4;
      }
      assertThat(new double[] {careful.get(k), batch.gradients[2][k]})
          .as(wiring.parameterNames().get(k))
          .containsOnly(new double[] {difference}, within(1e-6 * (1 + Math.abs(value))));
    }
  }

  private static Batch evaluated(Settings settings, ParameterSet point, int eased) {
    Assembly assembly = new Assembly(Kernel.fastest(), settings);
    Problem problem = assembly.problem(point.network());
    Batch batch = Batch.of(problem, assembly.guard().objective(), Kernel.fastest(), true);
    batch.begin(2, problem);
    batch.smooth = -1;
    batch.eased = eased;
    System.arraycopy(point.toArray(), 0, batch.points[2], 0, point.toArray().length);
    batch.evaluate(1 << 2);
    return batch;
  }

  @Test
  void aClimbsFirstStagePaysHalfOfTheDoubtsPrice() {
    ParameterSet point = Circuits.point(Network.named("B-A-B+C"), 1, new Random(3));
    Batch eased = evaluated(Settings.defaults(), point, 1 << 2);
    Batch cheap = evaluated(Settings.defaults().with(Setting.DOUBT_PRICE, 0.125), point, ~(1 << 2));
    assertThat(ENGINE.guarded(point).doubt()).isGreaterThan(0.01);
    assertThat(eased.values[2]).isCloseTo(cheap.values[2], within(1e-12));
    assertThat(eased.gradients[2]).containsExactly(cheap.gradients[2], within(1e-12));
  }

  /** With K far above its level, A's target goes as its square, so r(y) = c (y − X)². */
  @Test
  void aSquareLawHasTheDoubtOfItsClosedForm() {
    Circuit circuit = Circuits.of("A->B", "B", "A", "");
    // A is Poisson with 100 copies, so d² = 901; and B has 1e14 (100 / 1e8)² = 100, so c = 0.01.
    Guarded guarded = ENGINE.guarded(ParameterSet.of(circuit, 1e-18, 0.1, 4e10, 1e8, 1e-3, 1));
    assertThat(guarded.doubt()).isCloseTo(Math.log1p(100 * 901 * 1e-4 / 101), within(1e-9));
  }

  @Test
  void aPointWithoutResultsHasNoGuardedValues() {
    Circuit ring = Circuits.of("A-|B^8 B-|C^8 C-|A^8", "A", "A", "");
    ParameterSet point = ParameterSet.of(ring, 1e-6, 0.04, 0.04, 0.04, 10, 10, 10, 4e-4, 4e-4, 1);
    assertThat(ENGINE.guarded(point)).isEqualTo(new Guarded(Double.NaN, Double.NaN, Double.NaN));
    assertThat(ENGINE.guardedGradient(point)).containsOnly(Double.NaN);
  }

  /** The budget of 1 ends a start before any first stage could. */
  @ParameterizedTest
  @CsvSource({
    "SIMPLEX, false, 3000",
    "SIMPLEX, true, 100",
    "GRADIENT, false, 3000",
    "GRADIENT, true, 70",
    "GRADIENT, true, 1"
  })
  void everyStartEndsOnTheWholePriceWithinItsBudget(
      Optimizer optimizer, boolean asCircuit, int budget) {
    Network network = Network.named("A-A-B-C");
    Wiring wiring = asCircuit ? Circuits.written(network) : network;
    Settings settings =
        Settings.defaults()
            .with(Setting.STARTS, 6)
            .with(Setting.GUARD, true)
            .with(Setting.BUDGET, budget)
            .with(Setting.OPTIMIZER, optimizer);
    Multistart search =
        new Multistart(
            List.of(new Assembly(Kernel.fastest(), settings).search(wiring)), Kernel.fastest());
    List<Ascent> ends = new ArrayList<>();
    try (Parallel alone = new Parallel(1)) {
      search.run(alone, search.jobs((place, start) -> true), ends::add);
    }
    assertThat(ends)
        .hasSize(6)
        .allSatisfy(
            end -> {
              assertThat(end.evaluations()).isLessThanOrEqualTo(budget + 16);
              assertThat(end.value())
                  .isCloseTo(
                      ENGINE.guarded(ParameterSet.of(wiring, end.theta())).objective(),
                      within(2e-5));
            });
  }

  @Test
  void onlyASearchOfCircuitsIsGuardedUnlessAsked() {
    Circuit circuit = Circuits.of("A-|B", "B", "A", "");
    Settings circuits = Settings.defaults().withCircuits(List.of(circuit)).with(Setting.STARTS, 8);
    assertThat(Settings.defaults().get(Setting.GUARD)).isFalse();
    assertThat(Evolv.of(circuits).solve((done, all) -> {}))
        .isNotEmpty()
        .allSatisfy(
            found -> assertThat(found.guarded()).contains(ENGINE.guarded(found.parameters())));
    assertThat(Evolv.of(circuits.with(Setting.GUARD, false)).solve((done, all) -> {}))
        .isNotEmpty()
        .allMatch(found -> found.guarded().isEmpty());
    ParameterSet point = Circuits.point(circuit, 1, new Random(4));
    assertThat(Evolv.of(circuits).gradient(point))
        .isEqualTo(ENGINE.gradient(point))
        .isNotEqualTo(ENGINE.guardedGradient(point));
  }
}
