package org.evolv.model;

/**
 * A stable steady state under one input, which is one mode of the reporter's distribution.
 *
 * @param a the level of A in molecules, and likewise {@code b}, {@code c} and {@code g}
 * @param variance the reporter's variance in the linear noise approximation
 * @param loopGain the slope of the loop map: below 1, and negative in a negative loop
 * @deprecated Use {@link Mode}.
 */
@Deprecated(since = "1.3.0")
public record SteadyState(
    double a, double b, double c, double g, double variance, double loopGain) {
  /** Returns a gene's level in molecules. */
  public double level(Gene gene) {
    return switch (gene) {
      case A -> a;
      case B -> b;
      case C -> c;
      case G -> g;
    };
  }
}
