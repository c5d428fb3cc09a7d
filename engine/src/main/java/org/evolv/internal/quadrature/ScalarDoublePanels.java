package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Elementary;

/** Integrates p log p − Σ p_k log p_k, a node at a time. */
final class ScalarDoublePanels implements DoublePanels {
  @Override
  public void shape(Stretch s, int modes) {
    for (int k = 0; k != modes; k++) {
      s.deviation[k] = Math.sqrt(s.variance[k]);
      s.scale[k] = Quadrature.Z_SCALE / s.deviation[k];
      s.depth[k] = Elementary.log2(s.deviation[k] * s.rarity[k] * Quadrature.SQRT_2PI);
    }
  }

  @Override
  public void placeNodes(Stretch s) {
    for (int i = 0; i != s.nodes; i++) {
      int panel = i >>> Stretch.LOG2_ORDER;
      s.position[i] = s.rule.nodes[i & (PanelRule.ORDER - 1)] * s.width[panel] + s.left[panel];
      s.density[i] = s.ownEntropy[i] = 0;
    }
  }

  @Override
  public void addModes(Stretch s) {
    for (int run = 0; run != s.closed; run += Stretch.RUN) {
      int mode = s.runs[run + Stretch.MODE];
      int from = s.runs[run + Stretch.FIRST];
      int to = s.runs[run + Stretch.END];
      int ownAt = s.runs[run + Stretch.OWN];

      double scale = s.scale[mode];
      double shift = (s.origin - s.mean[mode]) * scale;
      double depth = s.depth[mode];
      for (int i = from; i < to; i++) {
        double z = Elementary.fma(s.position[i], scale, shift);
        double q = Elementary.fma(z, z, depth);
        double p = Elementary.exp2Minus(q);
        if (s.moments != null) {
          s.own[ownAt + i] = p;
        }
        s.density[i] += p;
        s.ownEntropy[i] = Elementary.fma(p, q, s.ownEntropy[i]);
      }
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
  public void sumMoments(Stretch s, Moments moments, int run) {
    int mode = s.runs[run + Stretch.MODE];
    int from = s.runs[run + Stretch.FIRST];
    int to = s.runs[run + Stretch.END];
    int ownAt = s.runs[run + Stretch.OWN];

    double scale = s.scale[mode];
    double shift = scale * (s.origin - s.mean[mode]);
    for (int node = 0; node != PanelRule.ORDER; node++) {
      double odd = 0;
      double even = 0;
      for (int i = from + node; i < to; i += PanelRule.ORDER) {
        double z = s.position[i] * scale + shift;
        double weight =
            (z * z + s.depth[mode] + s.logs[i])
                * s.own[ownAt + i]
                * s.width[i >>> Stretch.LOG2_ORDER];
        odd += weight * z;
        even += weight * (z * z - Quadrature.Z_VARIANCE);
      }
      moments.odd[node] = odd;
      moments.even[node] = even;
    }
  }
}
