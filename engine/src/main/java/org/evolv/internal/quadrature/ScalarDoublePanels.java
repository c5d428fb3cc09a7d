package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Elementary;

/** Integrates p log p − Σ p_k log p_k, a node at a time. */
final class ScalarDoublePanels implements DoublePanels {
  @Override
  public void addPanel(DoubleWorkspace mixture, double left, double width) {
    for (int i = 0; i < PanelRule.ORDER; i++) {
      double offset = mixture.rule.nodes[i] * width;
      double density = 0;
      double ownEntropy = 0;
      for (int n = 0, k = mixture.active[0]; k >= 0; k = mixture.active[++n]) {
        // The edge less the mean comes first, since both may be 1e10 standard deviations from zero.
        double z = (offset + (left - mixture.mean[k])) * mixture.scale[k];
        double q = z * z + mixture.depth[k];
        double p = Elementary.exp2Minus(q);
        density += p;
        ownEntropy += p * q;
      }
      mixture.sums[i] +=
          (density * Elementary.log2(density) + ownEntropy) * (mixture.rule.weights[i] * width);
    }
  }
}
