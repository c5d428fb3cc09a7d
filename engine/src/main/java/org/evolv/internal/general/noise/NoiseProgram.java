package org.evolv.internal.general.noise;

import java.util.Arrays;
import java.util.Optional;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.lyapunov.SparseLyapunov;
import org.evolv.internal.tape.Program;

/** From a steady state's cut genes to its levels, its stability and the reporter's variance. */
public final class NoiseProgram {
  final StateTape state;
  final Program program;
  final int variance;

  /**
   * A state is stable exactly if the covariance of the genes on and above its loops is positive
   * definite: these variances, and these pivots over them.
   */
  final int[] diagonal;

  final int[] pivots;

  private NoiseProgram(StateTape state, SparseLyapunov lyapunov) {
    this.state = state;
    Plan plan = state.plan;
    int[] looped = plan.members(plan.upstream(Plan.set(plan.cut)));
    variance = state.variance(plan.reporter);
    diagonal = Arrays.stream(looped).map(j -> lyapunov.entry(j, j)).toArray();
    pivots = lyapunov.relativePivots(looped);
    program = state.tape.compile(state.levels, new int[] {state.total, variance}, diagonal, pivots);
  }

  /** Records it, unless Bartels–Stewart is as quick as the elimination. */
  public static Optional<NoiseProgram> of(Plan plan) {
    StateTape state = new StateTape(plan, true);
    return Optional.ofNullable(state.lyapunov).map(lyapunov -> new NoiseProgram(state, lyapunov));
  }
}
