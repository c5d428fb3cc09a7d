package org.evolv.internal.general.noise;

import java.util.Arrays;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.lyapunov.SparseLyapunov;
import org.evolv.internal.problem.RecordedState;
import org.evolv.internal.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A stable state on a tape, from its cut genes' levels to its covariance. That is relative to the
 * levels, X_ik = Ξ_ik / (x_i x_k). It comes from a recorded elimination, or else from outside.
 *
 * <p>Every level and every X_jj is held, since each solves an equation and is differentiated
 * through it.
 */
final class StateTape implements RecordedState {
  /** Beyond this many instructions per state, Bartels–Stewart is as quick. */
  private static final int MOST_VALUES = 200_000;

  /** The elimination of more genes than this passes that limit, and is slow to plan. */
  private static final int MOST_GENES = 24;

  final Plan plan;
  final RecordedKinetics kinetics;
  final Tape tape;
  final int[] cutLevels;

  /** By gene: x, the gate, 1 / x and X_jj. */
  final int[] levels;

  final Gate.Recorded[] gates;
  final int[] noise;
  final int[] relativeVariances;

  /** Null if X comes from outside. */
  final @Nullable SparseLyapunov lyapunov;

  /** The sum of the levels. */
  final int total;

  /** Records a state, with the elimination if that is wanted and pays. */
  StateTape(Plan plan, boolean eliminating) {
    this.plan = plan;
    kinetics = new RecordedKinetics(plan);
    tape = kinetics.tape;
    cutLevels = tape.inputs(plan.cut.length);
    levels = kinetics.atCut(cutLevels);
    gates = kinetics.gates(levels, tape::hold);
    int[][] elasticities = new int[plan.genes][plan.genes];
    for (int e = 0; e < plan.edges; e++) {
      elasticities[plan.target[e]][plan.source[e]] = elasticity(e);
    }
    noise = new int[plan.genes];
    Arrays.setAll(noise, j -> tape.over(Tape.ONE, levels[j]));
    SparseLyapunov solved =
        eliminating && plan.genes <= MOST_GENES
            ? SparseLyapunov.within(MOST_VALUES, tape, kinetics.decay, elasticities, noise)
                .orElse(null)
            : null;
    lyapunov = solved;
    relativeVariances = new int[plan.genes];
    Arrays.setAll(
        relativeVariances, j -> solved == null ? tape.input() : tape.hold(solved.entry(j, j)));
    total = Arrays.stream(levels).reduce(Tape.ZERO, tape::add);
  }

  @Override
  public int level(int gene) {
    return levels[gene];
  }

  @Override
  public int variance(int gene) {
    return tape.times(relativeVariances[gene], tape.times(levels[gene], levels[gene]));
  }

  @Override
  public int edges() {
    return plan.edges;
  }

  @Override
  public int source(int edge) {
    return plan.source[edge];
  }

  @Override
  public int target(int edge) {
    return plan.target[edge];
  }

  @Override
  public int targetLevel(int edge, int sourceLevel) {
    int[] moved = levels.clone();
    moved[source(edge)] = sourceLevel;
    return kinetics.gate(target(edge), moved, moved).level();
  }

  @Override
  public int elasticity(int edge) {
    return Gate.elasticity(tape, plan, edge, gates[target(edge)]);
  }
}
