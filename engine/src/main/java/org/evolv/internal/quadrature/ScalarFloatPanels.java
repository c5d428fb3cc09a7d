package org.evolv.internal.quadrature;

import static org.evolv.internal.quadrature.FloatWorkspace.COUNT;

import java.util.Arrays;
import org.evolv.internal.simd.Elementary;

/** The method of {@link Quadrature} in floats and bits, with wider panels. */
final class ScalarFloatPanels implements FloatPanels {

  @Override
  public boolean load(FloatWorkspace m, Channel leftmost) {
    return m.load(leftmost);
  }

  @Override
  public void layOut(FloatWorkspace m) {
    for (int mixture = 0; mixture < m.size; mixture++) {
      int end = m.modes[mixture] * COUNT;
      float first = FloatWorkspace.FAR;
      float second = FloatWorkspace.FAR;
      for (int at = mixture; at < end; at += COUNT) {
        shape(m, at);
        float from = m.from[at];
        second = from < first ? first : from < second ? from : second;
        first = from < first ? from : first;
      }
      // The integrand is zero until a second mode begins, and after the last but one has ended.
      m.edge[mixture] = second;
      int panel = mixture;
      for (boolean overlapping = mark(m, mixture, panel); overlapping; panel += COUNT) {
        overlapping = mark(m, mixture, panel + COUNT);
        m.active[panel] = m.begun[panel + COUNT] & m.unfinished[panel];
        m.width[panel] = m.edge[panel + COUNT] - m.edge[panel];
        m.file(panel, panel + 1);
      }
    }
  }

  /** Marks the modes at an edge and places the next. Returns whether two have yet to end. */
  private static boolean mark(FloatWorkspace m, int mixture, int panel) {
    float left = m.edge[panel];
    if (m.fine) {
      widenTails(m, mixture, left);
    }
    int width = Float.floatToRawIntBits(-FloatWorkspace.FAR);
    int begun = 0;
    int unfinished = 0;
    for (int at = (m.modes[mixture] - 1) * COUNT + mixture; at >= 0; at -= COUNT) {
      int ahead = Float.floatToRawIntBits(m.from[at] - left);
      int behind = Float.floatToRawIntBits(left - m.to[at]);
      // Positive floats have the order of their bits. The sign puts the unfinished modes first.
      int limit = Math.max(ahead, Float.floatToRawIntBits(m.allowed[at]));
      width = Math.min(width, limit | (behind & Integer.MIN_VALUE));
      begun = 2 * begun + (ahead >>> 31);
      unfinished = 2 * unfinished + (behind >>> 31);
    }
    m.begun[panel] = begun;
    m.unfinished[panel] = unfinished;
    m.edge[panel + COUNT] = left - Float.intBitsToFloat(width) * FloatWorkspace.SHORT;
    return (unfinished & (unfinished - 1)) != 0;
  }

  private static void widenTails(FloatWorkspace m, int mixture, float left) {
    for (int at = mixture; at < m.modes[mixture] * COUNT; at += COUNT) {
      float gap = left - m.mean[at];
      m.allowed[at] = Math.max(m.span[at], gap * FloatWorkspace.TAIL);
    }
  }

  private static void shape(FloatWorkspace m, int at) {
    float deviation = (float) Math.sqrt(m.variance[at]);
    m.scale[at] = FloatWorkspace.Z_SCALE / deviation;
    m.shift[at] = -(m.mean[at] * m.scale[at]);
    m.from[at] = m.mean[at] - deviation * m.reach;
    m.to[at] = m.mean[at] + deviation * m.reach;
    m.span[at] = deviation * m.panelWidth;
    m.depth[at] = Elementary.preciseLog2(deviation * m.rarity[at] * FloatWorkspace.SQRT_2PI);
  }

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
