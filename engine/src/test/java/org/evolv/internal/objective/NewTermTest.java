package org.evolv.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.Points;
import org.evolv.circuit.Circuit;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.general.CircuitProblem;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Column;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.RecordedState;
import org.evolv.internal.problem.StateFormula;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Tape;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A term that the engine has never heard of works on both models, under both optimizers. */
class NewTermTest {
  /** Costs the square of ln(formula / wanted) in every stable state. */
  private record Wanted(StateFormula formula, double wanted) implements Term {
    @Override
    public List<StateFormula> formulas() {
      return List.of(formula);
    }

    @Override
    public Adder on(States states, Kernel kernel, boolean careful) {
      Column column = states.formulas[states.needs.formulas().indexOf(formula)];
      return (lanes, values) -> {
        for (int lane = 0; lane < values.length; lane++) {
          for (int input = 0; (lanes >> lane & 1) != 0 && input < states.inputs; input++) {
            for (int state = 0; state < states.count(lane, input); state++) {
              double value = column.values[state][states.at(lane, input)];
              values[lane] -= Math.pow(Math.log(value / wanted), 2);
              if (states.needs.gradient()) {
                column.derivatives[state][states.at(lane, input)] -=
                    2 * Math.log(value / wanted) / value;
              }
            }
          }
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"SIMPLEX, false", "SIMPLEX, true", "GRADIENT, false", "GRADIENT, true"})
  void aSearchGivesAnUpstreamGeneTheVarianceThatIsWanted(Optimizer optimizer, boolean asCircuit) {
    Network network = Network.named("C-A-B-C");
    Wiring wiring = asCircuit ? Circuits.written(network) : network;
    int gene = wiring.genes().indexOf("B");
    Settings settings =
        Settings.defaults()
            .with(Setting.STARTS, 4)
            .with(Setting.OPTIMIZER, optimizer)
            .with(Setting.RESTARTS, 3);
    SearchPlan usual = new Assembly(Kernel.fastest(), settings).search(wiring);
    Objective objective = Objective.of(new Wanted((tape, state) -> state.variance(gene), 50));
    Multistart search =
        new Multistart(
            List.of(new SearchPlan(usual.problem(), objective, usual.protocol(), usual.starts())),
            Kernel.fastest());
    List<Ascent> ends = new ArrayList<>();
    try (Parallel alone = new Parallel(1)) {
      search.run(alone, search.jobs((place, start) -> true), ends::add);
    }
    assertThat(ends).hasSize(4);
    for (Ascent end : ends) {
      for (int input = 1; input <= wiring.inputs(); input++) {
        double[][] covariance =
            Evolv.of(settings)
                .covariance(ParameterSet.of(wiring, end.theta()), input, 0)
                .orElseThrow();
        assertThat(covariance[gene][gene]).isCloseTo(50, withinPercentage(2));
      }
    }
  }

  /**
   * Uses all that a state offers: the sum over edges of what a regulator's noise does to a level.
   */
  private static int everything(Tape tape, RecordedState state) {
    int sum = Tape.ZERO;
    for (int e = 0; e < state.edges(); e++) {
      int raised =
          tape.add(state.level(state.source(e)), tape.sqrt(state.variance(state.source(e))));
      sum = tape.add(sum, tape.over(state.targetLevel(e, raised), state.level(state.target(e))));
      sum = tape.plus(sum, state.elasticity(e), state.elasticity(e));
    }
    return sum;
  }

  @Property(seed = "62", tries = 80)
  void itsGradientIsThatOfItsValueInLanesAndCarefully(@ForAll long seed, @ForAll Lyapunov solver) {
    Random random = new Random(seed);
    Wiring wiring = random.nextInt(3) == 0 ? Points.network(random) : Circuits.random(4, random);
    Assembly assembly =
        new Assembly(Kernel.fastest(), Settings.defaults().with(Setting.LYAPUNOV, solver));
    Problem problem = assembly.problem(wiring);
    Objective objective =
        assembly
            .objective()
            .plus(new Wanted(NewTermTest::everything, 3))
            .plus(CopyFloor.keeping(30, Optimizer.GRADIENT));
    double[] theta = Circuits.point(wiring, 1, random).toArray();
    Evaluator careful = new Evaluator(problem, objective, Kernel.fastest(), true);
    Evaluator plain = new Evaluator(problem, objective, Kernel.scalar(), false);
    Batch batch = Batch.of(problem, objective, Kernel.fastest(), true);
    batch.begin(3, problem);
    batch.smooth = -1;
    System.arraycopy(theta, 0, batch.points[3], 0, theta.length);
    batch.evaluate(1 << 3);
    double value = careful.value(theta);
    Assume.that(Double.isFinite(value));
    assertThat(batch.values[3]).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
    for (int k = 0; k < theta.length; k++) {
      double[] moved = theta.clone();
      double difference = 0;
      for (int step : new int[] {-2, -1, 1, 2}) {
        moved[k] = theta[k] * Math.exp(5e-5 * step);
        difference += plain.value(moved) * (Math.abs(step) == 1 ? 8 * step : -step / 2.0) / 6e-4;
      }
      assertThat(new double[] {careful.gradient()[k], batch.gradients[3][k]})
          .as(wiring.parameterNames().get(k))
          .containsOnly(new double[] {difference}, within(1e-6 * (1 + Math.abs(value))));
    }
  }

  /** With K far above its level, an activator's target goes as its square. */
  @Test
  void aStateSaysWhatAnEdgeDoesAtAnotherLevel() {
    Circuit circuit = Circuits.of("A->B", "B", "A", "");
    Problem problem = new CircuitProblem(circuit, Kernel.fastest(), Settings.defaults());
    // A has 10 copies, and B would have 1e12 (20 / 1e6)² = 400 under 20.
    double[] theta = {1e-18, 1e-2, 4e8, 1e6, 1e-3, 1};
    for (Wanted term :
        List.of(
            new Wanted((tape, state) -> state.targetLevel(0, tape.constant(20)), 400),
            new Wanted((tape, state) -> state.elasticity(0), 2),
            new Wanted((tape, state) -> state.variance(0), 10))) {
      assertThat(new Evaluator(problem, Objective.of(term), Kernel.fastest(), false).value(theta))
          .isCloseTo(0, within(1e-15));
    }
  }
}
