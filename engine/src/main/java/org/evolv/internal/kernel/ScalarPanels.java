package org.evolv.internal.kernel;

import java.util.Arrays;

/** The method of {@link Quadrature} in floats and bits, with wider panels. */
final class ScalarPanels {
  private ScalarPanels() {}

  static void layOut(Mixtures m) {
    for (int mixture = 0; mixture < m.size; mixture++) {
      int end = m.modes[mixture] * Mixtures.COUNT;
      float first = Mixtures.FAR;
      float second = Mixtures.FAR;
      for (int at = mixture; at < end; at += Mixtures.COUNT) {
        shape(m, at);
        float from = m.from[at];
        second = from < first ? first : from < second ? from : second;
        first = from < first ? from : first;
      }
      // The integrand is zero until a second mode begins.
      m.edge[mixture] = second;
      float left = second;
      for (int panel = mixture; left < Mixtures.FAR; panel += Mixtures.COUNT) {
        float right = Mixtures.FAR;
        for (int at = mixture; at < end; at += Mixtures.COUNT) {
          float limit = left + m.span[at] > m.from[at] ? left + m.span[at] : m.from[at];
          right = left < m.to[at] && limit < right ? limit : right;
        }
        int active = 0;
        for (int at = mixture, bit = 1; at < end; at += Mixtures.COUNT, bit *= 2) {
          active |= m.from[at] < right && left < m.to[at] ? bit : 0;
        }
        m.active[panel] = active;
        left = m.edge[panel + Mixtures.COUNT] = right;
      }
    }
  }

  private static void shape(Mixtures m, int at) {
    float deviation = (float) Math.sqrt(m.variance[at]);
    m.scale[at] = Mixtures.Z_SCALE / deviation;
    m.shift[at] = -(m.mean[at] * m.scale[at]);
    m.from[at] = m.mean[at] - deviation * Mixtures.REACH;
    m.to[at] = m.mean[at] + deviation * Mixtures.REACH;
    m.span[at] = deviation * Mixtures.PANEL;
    m.depth[at] = Elementary.preciseLog2(deviation * m.rarity[at] * Mixtures.SQRT_2PI);
  }

  static void integrate(Mixtures m, int mixture, float[] sums) {
    float[] density = m.density;
    float[] ownEntropy = m.ownEntropy;
    Arrays.fill(sums, 0);
    for (int panel = mixture; m.edge[panel] < Mixtures.FAR; panel += Mixtures.COUNT) {
      int active = m.active[panel];
      if ((active & (active - 1)) == 0) {
        continue;
      }
      float left = m.edge[panel];
      float width = m.edge[panel + Mixtures.COUNT] - left;
      Arrays.fill(density, 0);
      Arrays.fill(ownEntropy, 0);
      for (; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) * Mixtures.COUNT + mixture;
        float scale = m.scale[at];
        float shift = m.shift[at];
        float depth = m.depth[at];
        for (int i = 0; i < PanelRule.ORDER; i++) {
          float z = Elementary.fma(Mixtures.NODES[i] * width + left, scale, shift);
          float q = Elementary.fma(z, z, depth);
          float p = Elementary.liftedExp2(q);
          density[i] += p;
          ownEntropy[i] = Elementary.fma(p, q, ownEntropy[i]);
        }
      }
      for (int i = 0; i < PanelRule.ORDER; i++) {
        float integrand =
            Elementary.fma(density[i], Elementary.loweredLog2(density[i]), ownEntropy[i]);
        sums[i] += integrand * (Mixtures.WEIGHTS[i] * width);
      }
    }
  }
}
