package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.DoubleWorkspace.ACTIVE;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.FIELDS;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.FIRST_SLOT;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.HALF;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SCALE;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SHIFT;
import static org.evolv.internal.quadrature.batch.DoubleWorkspace.SUMS;
import static org.evolv.internal.simd.Elementary.BIAS;
import static org.evolv.internal.simd.Elementary.P0;
import static org.evolv.internal.simd.Elementary.P1;
import static org.evolv.internal.simd.Elementary.P2;
import static org.evolv.internal.simd.Elementary.P3;
import static org.evolv.internal.simd.Elementary.P4;
import static org.evolv.internal.simd.Elementary.P5;
import static org.evolv.internal.simd.Elementary.P6;
import static org.evolv.internal.simd.Elementary.S0;
import static org.evolv.internal.simd.Elementary.S1;
import static org.evolv.internal.simd.Elementary.S2;
import static org.evolv.internal.simd.Elementary.S3;
import static org.evolv.internal.simd.Elementary.S4;
import static org.evolv.internal.simd.Elementary.S5;
import static org.evolv.internal.simd.Kernel.FUSED;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Elementary;

/**
 * The vector twin of {@link ScalarSmoothPanels}, a node a lane. Each loop takes a vector of nodes
 * and its mirror image, spelled out because C2 stops inlining ordinary methods in a body this
 * large.
 */
final class VectorSmoothPanels implements SmoothPanels {
  @Override
  public void sumDensities(DoubleWorkspace m, int count) {
    for (int i = 0; i != HALF; i += DOUBLES.length()) {
      sumDensities(m, count, i);
    }
  }

  private static void sumDensities(DoubleWorkspace m, int count, int i) {
    for (int n = 0, own = i; n != count; n++) {
      int firstSlot = m.block[n * FIELDS + FIRST_SLOT];
      int active = m.block[n * FIELDS + ACTIVE];
      DoubleVector offset = DoubleVector.fromArray(DOUBLES, m.offsets, i).mul(m.extents[2 * n + 1]);
      DoubleVector middle = DoubleVector.broadcast(DOUBLES, m.extents[2 * n]);
      DoubleVector x = middle.add(offset);
      DoubleVector mirror = middle.sub(offset);
      DoubleVector density = x.sub(x);
      DoubleVector mirrorDensity = density;
      do {
        int at = Integer.numberOfTrailingZeros(active) + firstSlot;
        DoubleVector scale = DoubleVector.broadcast(DOUBLES, m.shapes[SCALE + at]);
        DoubleVector shift = DoubleVector.broadcast(DOUBLES, m.shapes[SHIFT + at]);
        DoubleVector depth = DoubleVector.broadcast(DOUBLES, m.shapes[at]);
        DoubleVector z = FUSED ? x.fma(scale, shift) : x.mul(scale).add(shift);
        DoubleVector q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
        DoubleVector rounded = q.add(Elementary.ROUND_LIFTED);
        DoubleVector r = q.sub(rounded.sub(Elementary.ROUND_LIFTED));
        DoubleVector p = r.broadcast(P6).sub(r);
        p =
            FUSED
                ? p.fma(r, r.broadcast(P5))
                    .fma(r, r.broadcast(P4))
                    .fma(r, r.broadcast(P3))
                    .fma(r, r.broadcast(P2))
                    .fma(r, r.broadcast(P1))
                    .fma(r, r.broadcast(P0))
                : p.mul(r)
                    .add(P5)
                    .mul(r)
                    .add(P4)
                    .mul(r)
                    .add(P3)
                    .mul(r)
                    .add(P2)
                    .mul(r)
                    .add(P1)
                    .mul(r)
                    .add(P0);
        p =
            p.reinterpretAsLongs()
                .sub(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
                .reinterpretAsDoubles();
        p.intoArray(m.own, own);
        density = p.add(density);
        z = FUSED ? mirror.fma(scale, shift) : mirror.mul(scale).add(shift);
        q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
        rounded = q.add(Elementary.ROUND_LIFTED);
        r = q.sub(rounded.sub(Elementary.ROUND_LIFTED));
        p = r.broadcast(P6).sub(r);
        p =
            FUSED
                ? p.fma(r, r.broadcast(P5))
                    .fma(r, r.broadcast(P4))
                    .fma(r, r.broadcast(P3))
                    .fma(r, r.broadcast(P2))
                    .fma(r, r.broadcast(P1))
                    .fma(r, r.broadcast(P0))
                : p.mul(r)
                    .add(P5)
                    .mul(r)
                    .add(P4)
                    .mul(r)
                    .add(P3)
                    .mul(r)
                    .add(P2)
                    .mul(r)
                    .add(P1)
                    .mul(r)
                    .add(P0);
        p =
            p.reinterpretAsLongs()
                .sub(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
                .reinterpretAsDoubles();
        p.intoArray(m.own, own + HALF);
        mirrorDensity = p.add(mirrorDensity);
        own += PanelRule.ORDER;
        active &= active - 1;
      } while (active != 0);
      density.intoArray(m.density, n * PanelRule.ORDER + i);
      mirrorDensity.intoArray(m.density, n * PanelRule.ORDER + i + HALF);
    }
  }

  @Override
  public void takeLogs(double[] values, int count) {
    for (int i = 0; i != count; i += DOUBLES.length()) {
      DoubleVector value = DoubleVector.fromArray(DOUBLES, values, i);
      LongVector bits = value.reinterpretAsLongs().add(BIAS);
      LongVector n = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
      DoubleVector m = bits.sub(n.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
      DoubleVector ratio = m.sub(1).div(m.add(1));
      DoubleVector t = ratio.mul(ratio);
      DoubleVector series =
          FUSED
              ? t.fma(S5, S4)
                  .fma(t, t.broadcast(S3))
                  .fma(t, t.broadcast(S2))
                  .fma(t, t.broadcast(S1))
                  .fma(t, t.broadcast(S0))
              : t.mul(S5).add(S4).mul(t).add(S3).mul(t).add(S2).mul(t).add(S1).mul(t).add(S0);
      DoubleVector whole =
          n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND + (BIAS >> 52));
      (FUSED ? series.fma(ratio, whole) : series.mul(ratio).add(whole)).intoArray(values, i);
    }
  }

  @Override
  public void addIntegrals(DoubleWorkspace m, int count) {
    for (int i = 0; i != HALF; i += DOUBLES.length()) {
      addIntegrals(m, count, i);
    }
  }

  private static void addIntegrals(DoubleWorkspace m, int count, int i) {
    for (int n = 0, own = i; n != count; n++) {
      int firstSlot = m.block[n * FIELDS + FIRST_SLOT];
      int active = m.block[n * FIELDS + ACTIVE];
      DoubleVector offset = DoubleVector.fromArray(DOUBLES, m.offsets, i).mul(m.extents[2 * n + 1]);
      DoubleVector middle = DoubleVector.broadcast(DOUBLES, m.extents[2 * n]);
      DoubleVector x = middle.add(offset);
      DoubleVector mirror = middle.sub(offset);
      DoubleVector weight = DoubleVector.fromArray(DOUBLES, m.weights, i).mul(m.extents[2 * n + 1]);
      DoubleVector log =
          DoubleVector.fromArray(DOUBLES, m.density, n * PanelRule.ORDER + i).mul(weight);
      DoubleVector mirrorLog =
          DoubleVector.fromArray(DOUBLES, m.density, n * PanelRule.ORDER + i + HALF).mul(weight);
      int sumAt = m.block[n * FIELDS + SUMS] + i;
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, m.sums, sumAt);
      do {
        int at = Integer.numberOfTrailingZeros(active) + firstSlot;
        DoubleVector scale = DoubleVector.broadcast(DOUBLES, m.shapes[SCALE + at]);
        DoubleVector shift = DoubleVector.broadcast(DOUBLES, m.shapes[SHIFT + at]);
        DoubleVector depth = DoubleVector.broadcast(DOUBLES, m.shapes[at]);
        DoubleVector z = FUSED ? x.fma(scale, shift) : x.mul(scale).add(shift);
        DoubleVector q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
        DoubleVector term =
            (FUSED ? q.fma(weight, log) : q.mul(weight).add(log))
                .mul(DoubleVector.fromArray(DOUBLES, m.own, own));
        DoubleVector mirrorZ = FUSED ? mirror.fma(scale, shift) : mirror.mul(scale).add(shift);
        DoubleVector mirrorQ =
            FUSED ? mirrorZ.fma(mirrorZ, depth) : mirrorZ.mul(mirrorZ).add(depth);
        DoubleVector mirrorTerm =
            (FUSED ? mirrorQ.fma(weight, mirrorLog) : mirrorQ.mul(weight).add(mirrorLog))
                .mul(DoubleVector.fromArray(DOUBLES, m.own, own + HALF));
        sum = mirrorTerm.add(term.add(sum));
        if (m.withMoments) {
          DoubleVector level = depth.add(Quadrature.Z_VARIANCE);
          int oddAt = at * PanelRule.ORDER + i;
          DoubleVector odd = DoubleVector.fromArray(DOUBLES, m.moments, oddAt);
          DoubleVector even = DoubleVector.fromArray(DOUBLES, m.moments, oddAt + HALF);
          odd = FUSED ? term.fma(z, odd) : term.mul(z).add(odd);
          even = FUSED ? term.fma(q.sub(level), even) : term.mul(q.sub(level)).add(even);
          odd = FUSED ? mirrorTerm.fma(mirrorZ, odd) : mirrorTerm.mul(mirrorZ).add(odd);
          even =
              FUSED
                  ? mirrorTerm.fma(mirrorQ.sub(level), even)
                  : mirrorTerm.mul(mirrorQ.sub(level)).add(even);
          odd.intoArray(m.moments, oddAt);
          even.intoArray(m.moments, oddAt + HALF);
        }
        own += PanelRule.ORDER;
        active &= active - 1;
      } while (active != 0);
      sum.intoArray(m.sums, sumAt);
    }
  }
}
