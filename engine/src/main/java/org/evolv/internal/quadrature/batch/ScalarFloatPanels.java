package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;

import java.util.Arrays;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Elementary;

/** The integrals of {@link Quadrature} on the coarse rule, in floats. */
final class ScalarFloatPanels implements FloatPanels {

  @Override
  public void integrate(FloatWorkspace m) {
    float[] density = m.density;
    float[] ownEntropy = m.ownEntropy;
    for (int n = 0; n < m.panels; n++) {
      int panel = m.listed[n];
      int mixture = panel & (COUNT - 1);
      float left = m.edge[panel];
      float width = m.width[panel];
      int first = n * PanelRule.ORDER;
      Arrays.fill(density, first, first + PanelRule.ORDER, 0);
      Arrays.fill(ownEntropy, 0, PanelRule.ORDER, 0);
      for (int active = m.active[panel]; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) * COUNT + mixture;
        float scale = m.scale[at];
        float shift = m.shift[at];
        float depth = m.depth[at];
        for (int i = 0; i < PanelRule.ORDER; i++) {
          float z = Elementary.fma(FloatWorkspace.NODES[i] * width + left, scale, shift);
          float q = Elementary.fma(z, z, depth);
          float p = Elementary.liftedExp2(q);
          density[first + i] += p;
          ownEntropy[i] = Elementary.fma(p, q, ownEntropy[i]);
        }
      }
      for (int i = 0; i < PanelRule.ORDER; i++) {
        float log = Elementary.loweredLog2(density[first + i]);
        float integrand = Elementary.fma(density[first + i], log, ownEntropy[i]);
        if (m.keepsLogs) {
          density[first + i] = log;
        }
        m.sums[mixture * PanelRule.ORDER + i] += integrand * (FloatWorkspace.WEIGHTS[i] * width);
      }
    }
    for (int first = 0; first != m.size * PanelRule.ORDER; first += PanelRule.ORDER) {
      for (int at = first; at != first + 4; at++) {
        m.folded[at] = m.sums[at] + m.sums[at + 4] + m.sums[at + 8] + m.sums[at + 12];
      }
    }
  }

  @Override
  public void addMoments(FloatWorkspace m) {
    for (int n = 0; n < m.panels; n++) {
      int panel = m.listed[n];
      float width = m.width[panel];
      for (int active = m.active[panel]; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) * COUNT + (panel & (COUNT - 1));
        for (int i = 0; i < PanelRule.ORDER; i++) {
          float x = FloatWorkspace.NODES[i] * width + m.edge[panel];
          float z = Elementary.fma(x, m.scale[at], m.shift[at]);
          float q = Elementary.fma(z, z, m.depth[at]);
          float term =
              Elementary.liftedExp2(q)
                  * ((q + m.density[n * PanelRule.ORDER + i])
                      * (FloatWorkspace.LIFTED_WEIGHTS[i] * width));
          int odd =
              2
                      * (m.slot(panel & (COUNT - 1)) + Integer.numberOfTrailingZeros(active))
                      * PanelRule.ORDER
                  + i;
          float square = q - (m.depth[at] + FloatWorkspace.Z_VARIANCE);
          m.moments[odd] = Elementary.fma(term, z, m.moments[odd]);
          m.moments[odd + PanelRule.ORDER] =
              Elementary.fma(term, square, m.moments[odd + PanelRule.ORDER]);
        }
      }
    }
  }
}
