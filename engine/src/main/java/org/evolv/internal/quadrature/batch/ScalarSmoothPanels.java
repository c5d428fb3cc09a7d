package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.DoubleWorkspace.ACTIVE;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.FIELDS;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.FIRST_SLOT;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.HALF;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SCALE;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SHIFT;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SUMS;
import static org.evolv.internal.simd.Elementary.fma;

import java.util.Arrays;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Elementary;

/** Integrates each mode's p_k log2(p / p_k), alone and times z and z² − Z_VARIANCE. */
final class ScalarSmoothPanels implements SmoothPanels {
  @Override
  public void sumDensities(DoubleWorkspace m, int count) {
    Arrays.fill(m.density, 0);
    for (int n = 0, own = 0; n != count; n++) {
      int firstSlot = m.block[n * FIELDS + FIRST_SLOT];
      double width = m.extents[2 * n + 1];
      double middle = m.extents[2 * n];
      for (int active = m.block[n * FIELDS + ACTIVE]; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) + firstSlot;
        for (int i = 0; i != PanelRule.ORDER; i++) {
          double offset = m.offsets[i & (HALF - 1)] * width;
          double z =
              fma(
                  i < HALF ? middle + offset : middle - offset,
                  m.shapes[SCALE + at],
                  m.shapes[SHIFT + at]);
          double p = Elementary.exp2Minus(fma(z, z, m.shapes[at]));
          m.own[own++] = p;
          m.density[n * PanelRule.ORDER + i] += p;
        }
      }
    }
  }

  @Override
  public void takeLogs(double[] values, int count) {
    for (int i = 0; i != count; i++) {
      values[i] = Elementary.log2(values[i]);
    }
  }

  @Override
  public void addIntegrals(DoubleWorkspace m, int count) {
    for (int n = 0, own = 0; n != count; n++) {
      int firstSlot = m.block[n * FIELDS + FIRST_SLOT];
      double width = m.extents[2 * n + 1];
      double middle = m.extents[2 * n];
      for (int active = m.block[n * FIELDS + ACTIVE]; active != 0; active &= active - 1) {
        int at = Integer.numberOfTrailingZeros(active) + firstSlot;
        double level = m.shapes[at] + Quadrature.Z_VARIANCE;
        for (int i = 0; i != PanelRule.ORDER; i++) {
          int node = i & (HALF - 1);
          double offset = m.offsets[node] * width;
          double z =
              fma(
                  i < HALF ? middle + offset : middle - offset,
                  m.shapes[SCALE + at],
                  m.shapes[SHIFT + at]);
          double q = fma(z, z, m.shapes[at]);
          double weight = m.weights[node] * width;
          double term = fma(q, weight, m.density[n * PanelRule.ORDER + i] * weight) * m.own[own++];

          m.sums[m.block[n * FIELDS + SUMS] + node] += term;
          if (m.withMoments) {
            int odd = at * PanelRule.ORDER + node;
            m.moments[odd] = fma(term, z, m.moments[odd]);
            m.moments[odd + HALF] = fma(term, q - level, m.moments[odd + HALF]);
          }
        }
      }
    }
  }
}
