package org.evolv.internal.problem;

/**
 * A problem at full accuracy, one point at a time, for one thread. A call leaves no trace: its
 * result depends on nothing evaluated before.
 */
public interface Evaluator {
  /** Returns everything that is reported about a point. */
  Evaluation evaluate(double[] theta);

  /** Returns one quantity at a point, allocating nothing. */
  double value(Quantity quantity, double[] theta);
}
