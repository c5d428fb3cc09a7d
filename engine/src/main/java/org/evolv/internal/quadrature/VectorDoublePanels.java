package org.evolv.internal.quadrature;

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
import org.evolv.internal.simd.Elementary;

/** The vector twin of {@link ScalarDoublePanels}, a node a lane. */
final class VectorDoublePanels implements DoublePanels {
  @Override
  public void shape(Stretch s, int modes) {
    int end = (modes + DOUBLES.length() - 1) & -DOUBLES.length();
    for (int k = 0; k != end; k += DOUBLES.length()) {
      DoubleVector deviation = DoubleVector.fromArray(DOUBLES, s.variance, k).sqrt();
      deviation.intoArray(s.deviation, k);
      DoubleVector.broadcast(DOUBLES, Quadrature.Z_SCALE).div(deviation).intoArray(s.scale, k);
      DoubleVector x =
          deviation.mul(DoubleVector.fromArray(DOUBLES, s.rarity, k)).mul(Quadrature.SQRT_2PI);
      LongVector bits = x.reinterpretAsLongs().add(BIAS);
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
      (FUSED ? series.fma(ratio, whole) : series.mul(ratio).add(whole)).intoArray(s.depth, k);
    }
  }

  @Override
  public void placeNodes(Stretch s) {
    for (int i = 0; i != s.nodes; i += DOUBLES.length()) {
      int panel = i >>> Stretch.LOG2_ORDER;
      DoubleVector.fromArray(DOUBLES, s.rule.nodes, i & (PanelRule.ORDER - 1))
          .mul(s.width[panel])
          .add(s.left[panel])
          .intoArray(s.position, i);
      DoubleVector.zero(DOUBLES).intoArray(s.density, i);
      DoubleVector.zero(DOUBLES).intoArray(s.ownEntropy, i);
    }
  }

  @Override
  public void addModes(Stretch s) {
    for (int run = 0; run != s.closed; run += Stretch.RUN) {
      int mode = s.runs[run + Stretch.MODE];
      int from = s.runs[run + Stretch.FIRST];
      int to = s.runs[run + Stretch.END];
      int ownAt = s.runs[run + Stretch.OWN];

      // As doubles, these would be spilled in every round in case of a deoptimization.
      DoubleVector scale = DoubleVector.broadcast(DOUBLES, s.scale[mode]);
      DoubleVector shift = scale.mul(s.origin - s.mean[mode]);
      DoubleVector depth = DoubleVector.broadcast(DOUBLES, s.depth[mode]);
      for (int i = from; i != to; i += DOUBLES.length()) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, s.position, i);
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
        if (s.moments != null) {
          p.intoArray(s.own, ownAt + i);
        }
        p.add(DoubleVector.fromArray(DOUBLES, s.density, i)).intoArray(s.density, i);
        DoubleVector own = DoubleVector.fromArray(DOUBLES, s.ownEntropy, i);
        (FUSED ? p.fma(q, own) : p.mul(q).add(own)).intoArray(s.ownEntropy, i);
      }
    }
  }

  @Override
  public void addIntegrands(Stretch s) {
    for (int i = 0; i != s.nodes; i += DOUBLES.length()) {
      DoubleVector density = DoubleVector.fromArray(DOUBLES, s.density, i);
      LongVector bits = density.reinterpretAsLongs().add(BIAS);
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
      int sum = i & (PanelRule.ORDER - 1);
      DoubleVector log = FUSED ? series.fma(ratio, whole) : series.mul(ratio).add(whole);
      if (s.moments != null) {
        log.intoArray(s.logs, i);
      }
      density
          .mul(log)
          .add(DoubleVector.fromArray(DOUBLES, s.ownEntropy, i))
          .mul(s.width[i >>> Stretch.LOG2_ORDER])
          .add(DoubleVector.fromArray(DOUBLES, s.sums, sum))
          .intoArray(s.sums, sum);
    }
  }

  @Override
  public void sumMoments(Stretch s, Moments moments, int run) {
    int mode = s.runs[run + Stretch.MODE];
    int from = s.runs[run + Stretch.FIRST];
    int to = s.runs[run + Stretch.END];
    int ownAt = s.runs[run + Stretch.OWN];

    DoubleVector scale = DoubleVector.broadcast(DOUBLES, s.scale[mode]);
    DoubleVector shift = scale.mul(s.origin - s.mean[mode]);
    DoubleVector depth = DoubleVector.broadcast(DOUBLES, s.depth[mode]);
    for (int node = 0; node != PanelRule.ORDER; node += DOUBLES.length()) {
      DoubleVector.zero(DOUBLES).intoArray(moments.odd, node);
      DoubleVector.zero(DOUBLES).intoArray(moments.even, node);
    }
    for (int i = from; i != to; i += DOUBLES.length()) {
      DoubleVector z = DoubleVector.fromArray(DOUBLES, s.position, i).mul(scale).add(shift);
      DoubleVector square = z.mul(z);
      DoubleVector weight =
          square
              .add(depth)
              .add(DoubleVector.fromArray(DOUBLES, s.logs, i))
              .mul(DoubleVector.fromArray(DOUBLES, s.own, ownAt + i))
              .mul(s.width[i >>> Stretch.LOG2_ORDER]);
      int node = i & (PanelRule.ORDER - 1);
      weight
          .mul(z)
          .add(DoubleVector.fromArray(DOUBLES, moments.odd, node))
          .intoArray(moments.odd, node);
      weight
          .mul(square.sub(Quadrature.Z_VARIANCE))
          .add(DoubleVector.fromArray(DOUBLES, moments.even, node))
          .intoArray(moments.even, node);
    }
  }
}
