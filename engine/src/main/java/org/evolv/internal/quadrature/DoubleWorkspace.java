package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Lanes;

/** The workspace of {@link Quadrature}: one Gaussian mixture in doubles. */
final class DoubleWorkspace {
  final PanelRule rule;

  /** A mode's density is 2^−q, with q = (scale · (x − mean))² + depth. */
  final double[] mean;

  final double[] scale;
  final double[] depth;

  /** The modes that reach the present panel, followed by −1. */
  final int[] active;

  /** The integral so far, a partial sum for each node. */
  final double[] sums = new double[PanelRule.ORDER];

  DoubleWorkspace(PanelRule rule, int mostModes) {
    this.rule = rule;
    mean = new double[mostModes];
    scale = new double[mostModes];
    depth = new double[Lanes.padded(mostModes)];
    active = new int[mostModes + 1];
  }
}
