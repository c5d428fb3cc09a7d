package org.evolv.internal.problem;

/**
 * Turns parameters into {@link States}, and derivatives by the states into a gradient, for one
 * thread and without allocating. No lane is affected by another, and no state is overlooked that
 * the {@link CarefulModel} finds. Sets of lanes are bit masks.
 */
public interface Model {
  /** Returns the arrays that it fills. They have at most 32 lanes. */
  States states();

  /**
   * Gives a lane a problem: the one that made this model, or another that shares it. The lane
   * forgets its previous point, from which it may otherwise begin.
   */
  default void begin(int lane, Problem problem) {}

  /**
   * Solves the points of as many of some lanes as go together, and returns those.
   *
   * @param points each lane's parameters; an array may be longer than they need
   */
  int solve(double[][] points, int lanes);

  /**
   * Sets the gradient by the parameters' natural logarithms, in some lanes that the last call
   * solved. Some entry is not finite where rounding decides it.
   */
  void pullBack(double[][] points, int lanes, double[][] gradients);
}
