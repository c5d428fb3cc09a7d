package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;

import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Elementary;

/** Lays out panels as {@link Quadrature} does, in floats and bit masks. */
final class ScalarPanelLayout implements PanelLayout {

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
        m.active[panel] = m.begun[panel + COUNT] & m.unfinished[panel] & m.inFloats[mixture];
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
}
