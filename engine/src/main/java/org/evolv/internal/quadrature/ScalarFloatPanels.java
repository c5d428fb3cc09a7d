package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Elementary;

/** The method of {@link Quadrature} in floats and bits, with wider panels. */
final class ScalarFloatPanels implements FloatPanels {

  @Override
  public void layOut(FloatWorkspace m) {
    for (int mixture = 0; mixture < m.size; mixture++) {
      int end = m.modes[mixture] * FloatWorkspace.COUNT;
      float first = FloatWorkspace.FAR;
      float second = FloatWorkspace.FAR;
      for (int at = mixture; at < end; at += FloatWorkspace.COUNT) {
        shape(m, at);
        float from = m.from[at];
        second = from < first ? first : from < second ? from : second;
        first = from < first ? from : first;
      }
      // The integrand is zero until a second mode begins.
      m.edge[mixture] = second;
      float left = second;
      for (int panel = mixture; left < FloatWorkspace.FAR; panel += FloatWorkspace.COUNT) {
        float right = FloatWorkspace.FAR;
        for (int at = mixture; at < end; at += FloatWorkspace.COUNT) {
          float limit = left + m.span[at] > m.from[at] ? left + m.span[at] : m.from[at];
          right = left < m.to[at] && limit < right ? limit : right;
        }
        int active = 0;
        for (int at = mixture, bit = 1; at < end; at += FloatWorkspace.COUNT, bit *= 2) {
          active |= m.from[at] < right && left < m.to[at] ? bit : 0;
        }
        m.active[panel] = active;
        left = m.edge[panel + FloatWorkspace.COUNT] = right;
      }
    }
  }

  private static void shape(FloatWorkspace m, int at) {
    float deviation = (float) Math.sqrt(m.variance[at]);
    m.scale[at] = FloatWorkspace.Z_SCALE / deviation;
    m.shift[at] = -(m.mean[at] * m.scale[at]);
    m.from[at] = m.mean[at] - deviation * FloatWorkspace.REACH;
    m.to[at] = m.mean[at] + deviation * FloatWorkspace.REACH;
    m.span[at] = deviation * FloatWorkspace.PANEL;
    m.depth[at] = Elementary.preciseLog2(deviation * m.rarity[at] * FloatWorkspace.SQRT_2PI);
  }

  @Override
  public void integrate(FloatWorkspace m, int mixture, float[] sums) {
    float[] density = m.density;
    float[] ownEntropy = m.ownEntropy;
    Arrays.fill(sums, 0);
    for (int panel = mixture; m.edge[panel] < FloatWorkspace.FAR; panel += FloatWorkspace.COUNT) {
      int active = m.active[panel];
      if ((active & (active - 1)) == 0) {
        continue;
      }
      float left = m.edge[panel];
      float width = m.edge[panel + FloatWorkspace.COUNT] - left;
      Arrays.fill(density, 0);
      Arrays.fill(ownEntropy, 0);
      for (; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) * FloatWorkspace.COUNT + mixture;
        float scale = m.scale[at];
        float shift = m.shift[at];
        float depth = m.depth[at];
        for (int i = 0; i < PanelRule.ORDER; i++) {
          float z = Elementary.fma(FloatWorkspace.NODES[i] * width + left, scale, shift);
          float q = Elementary.fma(z, z, depth);
          float p = Elementary.liftedExp2(q);
          density[i] += p;
          ownEntropy[i] = Elementary.fma(p, q, ownEntropy[i]);
        }
      }
      for (int i = 0; i < PanelRule.ORDER; i++) {
        float integrand =
            Elementary.fma(density[i], Elementary.loweredLog2(density[i]), ownEntropy[i]);
        sums[i] += integrand * (FloatWorkspace.WEIGHTS[i] * width);
      }
    }
  }
}
