package org.evolv.internal.objective;

import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;

/**
 * An objective at full accuracy, one point at a time, for one thread and without allocating. A
 * result depends on nothing evaluated before.
 */
public final class Evaluator {
  private final Batch batch;
  private final int dimension;

  /** Makes a workspace that gives values, and perhaps gradients. */
  public Evaluator(Problem problem, Objective objective, Kernel kernel, boolean gradient) {
    batch = Batch.careful(problem, objective, kernel, gradient);
    dimension = problem.parameters().size();
  }

  /** Returns the value at a point. */
  public double value(double[] theta) {
    System.arraycopy(theta, 0, batch.points[0], 0, dimension);
    batch.evaluate(1);
    return batch.values[0];
  }

  /** Returns the last point's entry of {@link Batch#gradients}, which the next call overwrites. */
  public double[] gradient() {
    return batch.gradients[0];
  }

  /** Returns whether rounding decided its states or their noise. */
  public boolean wasUndecided() {
    return batch.undecided != 0;
  }

  /** Returns its entry of {@link Batch#regimes}. */
  public int regime() {
    return batch.regimes[0];
  }
}
