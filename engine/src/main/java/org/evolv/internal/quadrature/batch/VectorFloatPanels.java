package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;
import static org.evolv.internal.simd.Elementary.E0;
import static org.evolv.internal.simd.Elementary.E1;
import static org.evolv.internal.simd.Elementary.E2;
import static org.evolv.internal.simd.Elementary.E3;
import static org.evolv.internal.simd.Elementary.L0;
import static org.evolv.internal.simd.Elementary.L1;
import static org.evolv.internal.simd.Elementary.L2;
import static org.evolv.internal.simd.Elementary.L3;
import static org.evolv.internal.simd.Elementary.L4;
import static org.evolv.internal.simd.Elementary.L5;
import static org.evolv.internal.simd.Elementary.L6;
import static org.evolv.internal.simd.Kernel.FUSED;
import static org.evolv.internal.simd.VectorWidth.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.simd.Elementary;

/** The vector twin of {@link ScalarFloatPanels}, a node a lane. */
final class VectorFloatPanels implements FloatPanels {
  /** Whether a panel takes more than one vector. */
  private static final boolean PAIRED = FLOATS.length() < PanelRule.ORDER;

  @Override
  public void integrate(FloatWorkspace m) {
    for (int i = 0; i < PanelRule.ORDER; i += 2 * FLOATS.length()) {
      sumDensities(m, i);
    }
    addIntegrands(m);
    fold(m);
  }

  private static void fold(FloatWorkspace m) {
    for (int at = 0; at != m.size * PanelRule.ORDER; at += PanelRule.ORDER) {
      FloatVector.fromArray(FLOATS, m.sums, at)
          .add(FloatVector.fromArray(FLOATS, m.sums, at + 4))
          .add(FloatVector.fromArray(FLOATS, m.sums, at + 8))
          .add(FloatVector.fromArray(FLOATS, m.sums, at + 12))
          .intoArray(m.folded, at);
    }
  }

  /**
   * The hottest loop. It takes two vectors at once where a panel has them, which halves the work
   * around them. That and the multiply-adds are spelled out, since C2 stops inlining ordinary
   * methods in a body this large; it compiles only the sides that the constants select. For the
   * same reason each constant is broadcast once.
   */
  private static void sumDensities(FloatWorkspace m, int i) {
    int j = i + FLOATS.length();
    FloatVector round = FloatVector.broadcast(FLOATS, Elementary.ROUND_FLOAT_LIFTED);
    FloatVector e0 = FloatVector.broadcast(FLOATS, E0);
    FloatVector e1 = FloatVector.broadcast(FLOATS, E1);
    FloatVector e2 = FloatVector.broadcast(FLOATS, E2);
    FloatVector e3 = FloatVector.broadcast(FLOATS, E3);

    for (int n = 0; n < m.panels; n++) {
      int panel = m.listed[n];
      int mixture = panel & (COUNT - 1);
      int active = m.active[panel];
      FloatVector left = FloatVector.broadcast(FLOATS, m.edge[panel]);
      FloatVector width = FloatVector.broadcast(FLOATS, m.width[panel]);
      FloatVector x = FloatVector.fromArray(FLOATS, FloatWorkspace.NODES, i).mul(width).add(left);
      FloatVector nextX =
          PAIRED ? FloatVector.fromArray(FLOATS, FloatWorkspace.NODES, j).mul(width).add(left) : x;
      // A constant zero would hold one of AVX2's registers throughout.
      FloatVector density = x.sub(x);
      FloatVector ownEntropy = density;
      FloatVector nextDensity = density;
      FloatVector nextOwnEntropy = density;

      do {
        int at = Integer.numberOfTrailingZeros(active) * COUNT + mixture;
        FloatVector scale = FloatVector.broadcast(FLOATS, m.scale[at & (m.scale.length - 1)]);
        FloatVector shift = FloatVector.broadcast(FLOATS, m.shift[at & (m.shift.length - 1)]);
        FloatVector depth = FloatVector.broadcast(FLOATS, m.depth[at & (m.depth.length - 1)]);
        FloatVector z = FUSED ? x.fma(scale, shift) : x.mul(scale).add(shift);
        FloatVector q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
        FloatVector rounded = q.add(round);
        FloatVector r = q.sub(rounded.sub(round));
        FloatVector p =
            FUSED
                ? r.add(e3).fma(r, e2).fma(r, e1).fma(r, e0)
                : r.add(e3).mul(r).add(e2).mul(r).add(e1).mul(r).add(e0);
        IntVector exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
        p = p.reinterpretAsInts().sub(exponent).reinterpretAsFloats();
        density = p.add(density);
        ownEntropy = FUSED ? p.fma(q, ownEntropy) : p.mul(q).add(ownEntropy);
        if (PAIRED) {
          z = FUSED ? nextX.fma(scale, shift) : nextX.mul(scale).add(shift);
          q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
          rounded = q.add(round);
          r = q.sub(rounded.sub(round));
          p =
              FUSED
                  ? r.add(e3).fma(r, e2).fma(r, e1).fma(r, e0)
                  : r.add(e3).mul(r).add(e2).mul(r).add(e1).mul(r).add(e0);
          exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
          p = p.reinterpretAsInts().sub(exponent).reinterpretAsFloats();
          nextDensity = p.add(nextDensity);
          nextOwnEntropy = FUSED ? p.fma(q, nextOwnEntropy) : p.mul(q).add(nextOwnEntropy);
        }
        active &= active - 1;
      } while (active != 0);
      density.intoArray(m.density, n * PanelRule.ORDER + i);
      ownEntropy.intoArray(m.ownEntropy, n * PanelRule.ORDER + i);
      if (PAIRED) {
        nextDensity.intoArray(m.density, n * PanelRule.ORDER + j);
        nextOwnEntropy.intoArray(m.ownEntropy, n * PanelRule.ORDER + j);
      }
    }
  }

  /**
   * A pass of its own keeps each chain of dependent operations short enough to overlap the next.
   */
  private static void addIntegrands(FloatWorkspace m) {
    for (int k = 0; k < m.panels; k++) {
      int panel = m.listed[k];
      float width = m.width[panel];
      for (int i = 0; i < PanelRule.ORDER; i += FLOATS.length()) {
        int sum = (panel & (COUNT - 1)) * PanelRule.ORDER + i;
        FloatVector density = FloatVector.fromArray(FLOATS, m.density, k * PanelRule.ORDER + i);
        FloatVector ownEntropy =
            FloatVector.fromArray(FLOATS, m.ownEntropy, k * PanelRule.ORDER + i);
        IntVector bits = density.reinterpretAsInts();
        IntVector n = bits.sub(Elementary.SQRT_HALF_FLOAT_BITS).lanewise(VectorOperators.ASHR, 23);
        FloatVector f = bits.sub(n.lanewise(VectorOperators.LSHL, 23)).reinterpretAsFloats().sub(1);
        FloatVector log =
            FUSED
                ? f.fma(L6, L5)
                    .fma(f, f.broadcast(L4))
                    .fma(f, f.broadcast(L3))
                    .fma(f, f.broadcast(L2))
                    .fma(f, f.broadcast(L1))
                    .fma(f, f.broadcast(L0))
                : f.mul(L6)
                    .add(L5)
                    .mul(f)
                    .add(L4)
                    .mul(f)
                    .add(L3)
                    .mul(f)
                    .add(L2)
                    .mul(f)
                    .add(L1)
                    .mul(f)
                    .add(L0);
        log =
            log.add(
                n.add(Elementary.ROUND_FLOAT_BITS)
                    .reinterpretAsFloats()
                    .sub(Elementary.ROUND_FLOAT + Elementary.WHOLE_LIFT));
        if (m.keepsLogs) {
          log.intoArray(m.density, k * PanelRule.ORDER + i);
        }
        FloatVector integrand =
            FUSED ? density.fma(log, ownEntropy) : density.mul(log).add(ownEntropy);
        integrand
            .mul(FloatVector.fromArray(FLOATS, FloatWorkspace.WEIGHTS, i).mul(width))
            .add(FloatVector.fromArray(FLOATS, m.sums, sum))
            .intoArray(m.sums, sum);
      }
    }
  }

  @Override
  public void addMoments(FloatWorkspace m) {
    for (int i = 0; i < PanelRule.ORDER; i += FLOATS.length()) {
      addMoments(m, i);
    }
  }

  /** It computes each density again, so that a search without derivatives need not store them. */
  private static void addMoments(FloatWorkspace m, int i) {
    float[] moments = m.moments;
    for (int n = 0; n < m.panels; n++) {
      int panel = m.listed[n];
      int active = m.active[panel];
      float width = m.width[panel];
      FloatVector x =
          FloatVector.fromArray(FLOATS, FloatWorkspace.NODES, i).mul(width).add(m.edge[panel]);
      int first = (panel & (COUNT - 1)) * m.maxModes * 2 * PanelRule.ORDER + i;
      FloatVector weight =
          FloatVector.fromArray(FLOATS, FloatWorkspace.LIFTED_WEIGHTS, i).mul(width);
      FloatVector log = FloatVector.fromArray(FLOATS, m.density, n * PanelRule.ORDER + i);
      do {
        int at = Integer.numberOfTrailingZeros(active) * COUNT + (panel & (COUNT - 1));
        FloatVector scale = FloatVector.broadcast(FLOATS, m.scale[at & (m.scale.length - 1)]);
        FloatVector shift = FloatVector.broadcast(FLOATS, m.shift[at & (m.shift.length - 1)]);
        FloatVector depth = FloatVector.broadcast(FLOATS, m.depth[at & (m.depth.length - 1)]);
        FloatVector z = FUSED ? x.fma(scale, shift) : x.mul(scale).add(shift);
        FloatVector q = FUSED ? z.fma(z, depth) : z.mul(z).add(depth);
        FloatVector rounded = q.add(Elementary.ROUND_FLOAT_LIFTED);
        FloatVector r = q.sub(rounded.sub(Elementary.ROUND_FLOAT_LIFTED));
        FloatVector p =
            FUSED
                ? r.add(E3).fma(r, r.broadcast(E2)).fma(r, r.broadcast(E1)).fma(r, r.broadcast(E0))
                : r.add(E3).mul(r).add(E2).mul(r).add(E1).mul(r).add(E0);
        FloatVector term =
            p.reinterpretAsInts()
                .sub(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
                .reinterpretAsFloats()
                .mul(q.add(log).mul(weight));
        int oddAt = first + Integer.numberOfTrailingZeros(active) * 2 * PanelRule.ORDER;
        FloatVector odd = FloatVector.fromArray(FLOATS, moments, oddAt);
        FloatVector even = FloatVector.fromArray(FLOATS, moments, oddAt + PanelRule.ORDER);
        FloatVector square = q.sub(depth.add(FloatWorkspace.Z_VARIANCE));
        (FUSED ? term.fma(z, odd) : term.mul(z).add(odd)).intoArray(moments, oddAt);
        (FUSED ? term.fma(square, even) : term.mul(square).add(even))
            .intoArray(moments, oddAt + PanelRule.ORDER);
        active &= active - 1;
      } while (active != 0);
    }
  }
}
