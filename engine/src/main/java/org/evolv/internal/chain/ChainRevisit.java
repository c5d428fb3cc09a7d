package org.evolv.internal.chain;

import java.util.Arrays;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.noise.Revisit;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;

/** A {@link Revisit} of one network's states, with the kinetics that it needs of each lane. */
final class ChainRevisit {
  private final Kinetics[] points;
  private final Revisit revisit;

  ChainRevisit(ChainProblem problem, Kernel kernel, States states) {
    AdjointPrograms programs = problem.adjoints();
    points = new Kinetics[states.lanes];
    Arrays.setAll(points, lane -> new Kinetics(programs.plan, states.reporterDecay));
    revisit = new Revisit(programs, kernel, states, points, true);
  }

  /** Takes the points of some solved lanes, and fills the formulas' columns. */
  void enter(double[][] thetas, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      points[Integer.numberOfTrailingZeros(rest)].load(thetas[Integer.numberOfTrailingZeros(rest)]);
    }
    revisit.evaluateFormulas(lanes);
  }

  void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    revisit.pullBack(thetas, lanes, gradients);
  }
}
