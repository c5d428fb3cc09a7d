package org.evolv.internal.chain;

import org.evolv.model.Input;

/**
 * A gene's steady level as a function of its regulator's level x, under each input:
 *
 * <pre>y(x) = (bare + bound · k x²) / (1 + k x²),   k = 1 / (K s)²</pre>
 *
 * Every term is positive, so nothing cancels for either sign of regulation.
 */
final class Hill {
  /** The level without any regulator. */
  double bare;

  /** The level with a saturating regulator. */
  double bound;

  /** 2 (bound − bare), from the rates, since the difference itself can lose every digit. */
  double swing;

  /** k for each input. */
  final double[] affinity = new double[Input.COUNT];

  void set(double basal, double range, boolean activated) {
    bare = activated ? basal : basal + range;
    bound = activated ? basal + range : basal;
    swing = activated ? 2 * range : -2 * range;
  }

  double level(int input, double x) {
    double u = affinity[input] * x * x;
    return (u * bound + bare) * (1 / (u + 1));
  }

  double slope(int input, double x) {
    double kx = affinity[input] * x;
    double r = 1 / (kx * x + 1);
    return kx * swing * r * r;
  }

  /**
   * Sets the level and the slope under every input. It is the scalar twin of {@link Regulation}.
   */
  void regulate(double[] regulator, double[] level, double[] slope) {
    for (int input = 0; input < Input.COUNT; input++) {
      double y = level(input, regulator[input]);
      slope[input] = slope(input, regulator[input]);
      level[input] = y;
    }
  }

  double lowest() {
    return swing > 0 ? bare : bound;
  }

  double highest() {
    return swing > 0 ? bound : bare;
  }
}
