package org.evolv.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.Points;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.literal.LiteralCircuit;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Edge;
import org.evolv.model.Mode;
import org.evolv.model.Network;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarefulCircuitModelTest {
  private static final Evolv ENGINE = Evolv.of(Settings.defaults());

  private static void assertClose(List<Double> actual, List<Double> expected, double share) {
    assertThat(actual)
        .zipSatisfy(
            expected, (found, right) -> assertThat(found).isCloseTo(right, within(share * right)));
  }

  @Property(seed = "41", tries = 12)
  @SuppressWarnings("deprecation")
  void eachOfThePapersNetworksWrittenAsACircuitGivesTheSameResponse(@ForAll long seed) {
    Random random = new Random(seed);
    for (Network network : Network.all()) {
      Parameters point = random.nextBoolean() ? Points.start(random) : Points.within(4, random);
      Response special = ENGINE.evaluate(network, point);
      Behaviour general = ENGINE.evaluate(Circuits.written(network, point));
      assertThat(general.allStates()).isTrue();
      assertThat(general.modes().stream().map(List::size))
          .isEqualTo(special.states().stream().map(List::size).toList());
      assertThat(general.information()).isCloseTo(special.information(), within(1e-7));
      assertThat(general.objective())
          .isCloseTo(special.objective(), within(1e-7 * (1 + Math.abs(special.objective()))));
      assertClose(general.means(), special.means(), 1e-7);
      assertClose(general.variances(), special.variances(), 1e-7);
    }
  }

  @Property(seed = "42", tries = 150)
  void everyStateThatNewtonFindsFromCornersIsAmongTheEnclosedOnes(@ForAll long seed) {
    Random random = new Random(seed);
    ParameterSet point = Circuits.point(Circuits.random(6, random), 1, random);
    Behaviour response = ENGINE.evaluate(point);
    assertThat(response.allStates()).isTrue();
    for (int input = 1; input <= point.network().inputs(); input++) {
      for (Mode plain : new LiteralCircuit(point, Settings.defaults()).states(input)) {
        assertThat(response.modes().get(input - 1))
            .anySatisfy(
                mode -> {
                  assertClose(mode.levels(), plain.levels(), 1e-7);
                  assertThat(mode.variance()).isCloseTo(plain.variance(), withinPercentage(1e-4));
                });
      }
    }
  }

  private static ParameterSet alike(Wiring circuit, double a0, double a, double k) {
    Map<String, Double> values = Map.of("a0", a0, "a", a, "K", k, "R", 4e-4, "s", 1.0);
    return ParameterSet.of(
        circuit,
        circuit.parameterNames().stream()
            .mapToDouble(name -> values.get(ParameterKind.of(name).symbol()))
            .toArray());
  }

  /**
   * Three equal repressors lose stability where each one's elasticity passes 2, here at K = 100.
   */
  @ParameterizedTest
  @CsvSource({"100.1, OK", "99.9, NO_STABLE_STATE"})
  void aRingLosesItsStableStateAtTheHopfPoint(double k, Behaviour.Status status) {
    Behaviour response =
        ENGINE.evaluate(alike(Circuits.of("A-|B^4 B-|C^4 C-|A^4", "C", "A", ""), 1e-12, 0.08, k));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.allStates()).isTrue();
    assertThat(Double.isNaN(response.information())).isEqualTo(status != Behaviour.Status.OK);
  }

  private static Circuit switches(int count) {
    CircuitBuilder circuit = Circuit.named("switches");
    IntStream.range(0, count).forEach(j -> circuit.activates("g" + j, "g" + j));
    return circuit.reporter("g0").inducers("g0").build();
  }

  @Test
  void independentSwitchesHaveEveryCombinationOfStatesUpToTheLimit() {
    assertThat(ENGINE.evaluate(alike(switches(8), 1e-4, 0.08, 50)).modes())
        .allMatch(modes -> modes.size() == 256);
    Behaviour beyond = ENGINE.evaluate(alike(switches(9), 1e-4, 0.08, 50));
    assertThat(beyond.status()).isEqualTo(Behaviour.Status.TOO_MANY_STATES);
    assertThat(beyond.allStates()).isFalse();
  }

  @Test
  void aSolverThatRunsOutOfBoxesStillFindsStatesAndClaimsNoProof() {
    Circuit triad = Circuits.of("A-|B A-|C B-|A B-|C C-|A C-|B", "A", "A", "");
    Plan plan = new Plan(triad, triad.loops(Plan.MOST_LOOPS));
    CarefulModel model =
        new CarefulCircuitModel(
            plan, new AdjointPrograms(plan), Kernel.scalar(), 4e-4, Needs.BASIC, 1, 6);
    model.solve(new double[][] {alike(triad, 1e-4, 0.08, 20).toArray()}, 1);
    Behaviour response = model.describe().with(0, 0, 0, false);
    assertThat(response.modes()).allMatch(modes -> modes.size() == 3);
    assertThat(response.allStates()).isFalse();
  }

  /**
   * Every gene is a steep switch, but g0 moves by only 5e-7 of its level, around the threshold of
   * the next.
   */
  @Test
  void twoStatesStayApartThoughTheGeneThatBreaksTheirLoopHardlyMoves() {
    CircuitBuilder ring = Circuit.named("ring");
    IntStream.range(0, 16).forEach(j -> ring.edge(new Edge("g" + j, "g" + (j + 1) % 16, true, 8)));
    Circuit circuit = ring.reporter("g15").inducers("g0").build();
    ParameterSet point =
        alike(circuit, 1e-3, 0.078, 100).with("a_g0", 5e-10).with("K_g0_g1", 2.5 + 6.25e-7);
    assertThat(ENGINE.evaluate(point).modes().get(0))
        .extracting(Mode::mean)
        .hasSize(2)
        .allMatch(mean -> Math.abs(mean - 100) > 90);
  }

  /** Without a basal rate, x = 200 x² / (K² + x²) has a double root at K = 100. */
  @ParameterizedTest
  @CsvSource({"99.9, 2, false", "99.99999997, 2, true", "100.1, 1, false"})
  void aFoldIsWhereScalingKChangesTheStates(double k, int states, boolean onFold) {
    Behaviour response = ENGINE.evaluate(alike(switches(1), 1e-18, 0.08, k));
    assertThat(response.modes().get(0)).hasSize(states);
    assertThat(response.onFold()).isEqualTo(onFold);
  }

  @Test
  void meansThatTieAreRankedByTheirInputs() {
    ParameterSet point =
        alike(Circuits.of("A->C B->D", "C", "AB", ""), 1e-4, 0.08, 50)
            .with("s_A", 5)
            .with("s_B", 5);
    assertThat(ENGINE.evaluate(point).ranks()).containsExactly(3, 4, 1, 2);
  }

  @Property(seed = "43", tries = 300)
  void overTheWholeRangeAPointHasSoundResultsOrSaysWhyNot(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = Circuits.random(5, random);
    Behaviour response = ENGINE.evaluate(Circuits.point(circuit, 1e13, random));
    if (response.status() == Behaviour.Status.OK) {
      assertThat(response.information()).isBetween(-1e-7, circuit.inducers().size() + 1e-7);
      assertThat(response.variances())
          .allMatch(variance -> variance > 0 && Double.isFinite(variance));
    } else {
      assertThat(response.information()).isNaN();
      assertThat(response.ranks()).isEmpty();
    }
  }
}
