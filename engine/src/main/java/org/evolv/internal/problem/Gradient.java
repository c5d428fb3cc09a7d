package org.evolv.internal.problem;

/**
 * A problem's objective with its exact slopes, at full accuracy, for one thread and without
 * allocating.
 */
public interface Gradient {
  /**
   * Returns the objective less the floor's cost, and sets its slopes by the parameters' natural
   * logarithms. Without results, or where rounding decides a slope, it is infinitely bad, and the
   * slopes mean nothing.
   */
  double objective(double[] theta, Floor floor, double[] slopes);

  /** Returns {@link Trials#regime} at the last point. */
  int regime();
}
