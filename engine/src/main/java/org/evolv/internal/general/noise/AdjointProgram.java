package org.evolv.internal.general.noise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.lyapunov.SparseLyapunov;
import org.evolv.internal.problem.Column;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.RecordedLu;
import org.evolv.internal.tape.ReverseSweep;
import org.evolv.internal.tape.Tape;

/**
 * An objective's formulas on a stable state, and the way from its derivatives by that state back to
 * the parameters' logarithms:
 *
 * <ol>
 *   <li>through the formulas, to the levels x and the relative variances X_jj;
 *   <li>through the adjoint Lyapunov equation, to the decay rates, the elasticities E and 1 / x;
 *   <li>through the elasticities, to x and the parameters;
 *   <li>through the steady state: the derivatives b by ln x become μ = b + Eᵀ μ by each gate's.
 * </ol>
 *
 * If X comes from outside, so does the second step.
 */
final class AdjointProgram {
  final StateTape state;
  final int[] formulas;
  final Program forward;

  /** The inputs for the derivatives by the columns, in the order of {@link #columns}. */
  final int[] seeds;

  /** The derivatives by each X_jj, and the second step's results. */
  final int[] weights;

  final SparseLyapunov.Adjoint noise;

  /** The derivatives by a0, each a, each free R, and each 1 / K, in the plan's order. */
  final int[] gradient;

  final Program backward;

  private final Plan plan;
  private final Tape tape;

  AdjointProgram(Plan plan, Needs needs, boolean eliminating) {
    this.plan = plan;
    state = new StateTape(plan, eliminating);
    tape = state.tape;
    formulas = needs.formulas().stream().mapToInt(formula -> formula.record(tape, state)).toArray();
    forward = tape.compile(formulas);

    IntArrayList outputs =
        IntArrayList.of(state.level(plan.reporter), state.variance(plan.reporter), state.total);
    outputs.addElements(outputs.size(), needs.levels() ? state.levels : new int[0]);
    outputs.addElements(outputs.size(), formulas);
    seeds = tape.inputs(outputs.size());
    ReverseSweep derivatives = new ReverseSweep(tape);
    for (int k = 0; k < seeds.length; k++) {
      derivatives.add(outputs.getInt(k), seeds[k]);
    }
    derivatives.propagate();
    weights = Arrays.stream(state.relativeVariances).map(derivatives::by).toArray();

    noise = state.lyapunov == null ? fromOutside() : state.lyapunov.adjoint(weights);
    for (int e = 0; e < plan.edges; e++) {
      derivatives.add(state.elasticity(e), noise.byElasticity()[plan.target[e]][plan.source[e]]);
    }
    for (int j = 0; j < plan.genes; j++) {
      derivatives.add(state.noise[j], noise.byNoise()[j]);
    }
    derivatives.propagate();
    gradient = throughSteadyState(derivatives);
    backward = tape.compile(gradient, state.lyapunov == null ? weights : new int[0]);
  }

  /** Returns the columns that an objective with some needs has derivatives by. */
  static Column[] columns(States states) {
    return Stream.of(
            Stream.of(states.mean, states.variance, states.total),
            Arrays.stream(states.levels, 0, states.needs.levels() ? states.genes : 0),
            Arrays.stream(states.formulas))
        .flatMap(some -> some)
        .toArray(Column[]::new);
  }

  private SparseLyapunov.Adjoint fromOutside() {
    int[][] byElasticity = new int[plan.genes][plan.genes];
    for (int e = 0; e < plan.edges; e++) {
      byElasticity[plan.target[e]][plan.source[e]] = tape.input();
    }
    return new SparseLyapunov.Adjoint(
        tape.inputs(plan.genes), byElasticity, tape.inputs(plan.genes));
  }

  /** A level is floor + range · f(x / K), whatever the gate's f. */
  private int[] throughSteadyState(ReverseSweep derivatives) {
    RecordedKinetics kinetics = state.kinetics;
    IntUnaryOperator byLog = value -> tape.times(derivatives.by(value), value);
    int[][] matrix = new int[plan.genes][plan.genes];
    for (int j = 0; j < plan.genes; j++) {
      matrix[j][j] = Tape.ONE;
    }
    for (int e = 0; e < plan.edges; e++) {
      int[] row = matrix[plan.source[e]];
      row[plan.target[e]] = tape.subtract(row[plan.target[e]], state.elasticity(e));
    }
    int[] mu = RecordedLu.of(tape, matrix).solve(Arrays.stream(state.levels).map(byLog).toArray());

    int byBasal = Tape.ZERO;
    IntArrayList byMaximal = new IntArrayList();
    IntArrayList byDecay = new IntArrayList();
    for (int j = 0; j < plan.genes; j++) {
      int throughFloor = tape.times(mu[j], tape.times(kinetics.floor[j], state.noise[j]));
      int byFloor = tape.plus(throughFloor, derivatives.by(kinetics.floor[j]), kinetics.floor[j]);
      int byRange =
          tape.plus(
              tape.subtract(mu[j], throughFloor),
              derivatives.by(kinetics.range[j]),
              kinetics.range[j]);
      byBasal = tape.add(byBasal, byFloor);
      byMaximal.add(byRange);
      if (j != plan.reporter) {
        byDecay.add(tape.subtract(noise.byLogRate()[j], tape.add(byFloor, byRange)));
      }
    }
    IntArrayList all = IntArrayList.of(byBasal);
    all.addAll(byMaximal);
    all.addAll(byDecay);
    for (int e = 0; e < plan.edges; e++) {
      int direct =
          tape.times(
              byLog.applyAsInt(kinetics.strength[e]), tape.constant(Gate.outerExponent(plan, e)));
      all.add(tape.plus(direct, mu[plan.target[e]], state.elasticity(e)));
    }
    return all.toIntArray();
  }
}
