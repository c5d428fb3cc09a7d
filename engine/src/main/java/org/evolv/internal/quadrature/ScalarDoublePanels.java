package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Elementary;

/** Integrates p log p − Σ p_k log p_k, a node at a time. */
final class ScalarDoublePanels implements DoublePanels {
  @Override
  public void placeNodes(Stretch s, double left, double width) {
    for (int i = 0; i < PanelRule.ORDER; i++) {
      s.position[s.nodes + i] = s.rule.nodes[i] * width + left;
      s.density[s.nodes + i] = s.ownEntropy[s.nodes + i] = 0;
    }
  }

  @Override
  public void addMode(Stretch s, int mode, int firstNode) {
    double scale = s.scale[mode];
    double shift = (s.origin - s.mean[mode]) * scale;
    double depth = s.depth[mode];
    for (int i = firstNode; i < s.nodes; i++) {
      double z = Elementary.fma(s.position[i], scale, shift);
      double q = Elementary.fma(z, z, depth);
      double p = Elementary.exp2Minus(q);
      s.own[s.ownAt + i] = p;
      s.density[i] += p;
      s.ownEntropy[i] = Elementary.fma(p, q, s.ownEntropy[i]);
    }
  }

  @Override
  public void addIntegrands(Stretch s) {
    for (int i = 0; i < s.nodes; i++) {
      s.logs[i] = Elementary.log2(s.density[i]);
      double integrand = s.density[i] * s.logs[i] + s.ownEntropy[i];
      s.sums[i & (PanelRule.ORDER - 1)] += integrand * s.width[i >>> Stretch.LOG2_ORDER];
    }
  }

  @Override
  public void sumMoments(Stretch s, Moments moments, int mode, int from, int to) {
    double scale = s.scale[mode];
    double shift = scale * (s.origin - s.mean[mode]);
    for (int node = 0; node != PanelRule.ORDER; node++) {
      double odd = 0;
      double even = 0;
      for (int i = from + node; i < to; i += PanelRule.ORDER) {
        double z = s.position[i] * scale + shift;
        double weight =
            (z * z + s.depth[mode] + s.logs[i])
                * s.own[s.ownAt + i]
                * s.width[i >>> Stretch.LOG2_ORDER];
        odd += weight * z;
        even += weight * (z * z - Quadrature.Z_VARIANCE);
      }
      moments.odd[node] = odd;
      moments.even[node] = even;
    }
  }
}
