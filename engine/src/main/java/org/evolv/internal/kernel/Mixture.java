package org.evolv.internal.kernel;

/** The workspace of {@link Quadrature}: one Gaussian mixture in doubles. */
final class Mixture {
  final PanelRule rule;

  /** A mode's density is 2^−q, with q = (scale · (x − mean))² + depth. */
  final double[] mean = new double[Channel.MODES];

  final double[] scale = new double[Channel.MODES];
  final double[] depth = new double[Channel.MODES];

  /** The integral so far, a partial sum for each node. */
  final double[] sums = new double[PanelRule.ORDER];

  Mixture(PanelRule rule) {
    this.rule = rule;
  }
}
