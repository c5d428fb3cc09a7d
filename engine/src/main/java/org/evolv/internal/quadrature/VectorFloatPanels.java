package org.evolv.internal.quadrature;

import static org.evolv.internal.simd.Elementary.E0;
import static org.evolv.internal.simd.Elementary.E1;
import static org.evolv.internal.simd.Elementary.E2;
import static org.evolv.internal.simd.Elementary.E3;
import static org.evolv.internal.simd.Elementary.E4;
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
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.simd.Elementary;

/**
 * The vector twin of {@link ScalarFloatPanels}. Laying out panels is sequential within a mixture,
 * so there each lane is a mixture; in the integration each lane is a node.
 */
final class VectorFloatPanels implements FloatPanels {

  @Override
  public void layOut(FloatWorkspace m) {
    for (int lane = 0; lane < m.size; lane += FLOATS.length()) {
      shape(m, lane);
      measureDepth(m, lane);
      findFirstEdge(m, lane);
      for (int panel = lane; addPanel(m, lane, panel); panel += FloatWorkspace.COUNT) {
        markActive(m, lane, panel);
      }
    }
  }

  private static void shape(FloatWorkspace m, int lane) {
    for (int at = lane; at < m.maxModes * FloatWorkspace.COUNT; at += FloatWorkspace.COUNT) {
      FloatVector mean = FloatVector.fromArray(FLOATS, m.mean, at);
      FloatVector deviation = FloatVector.fromArray(FLOATS, m.variance, at).sqrt();
      FloatVector scale = FloatVector.broadcast(FLOATS, FloatWorkspace.Z_SCALE).div(deviation);
      scale.intoArray(m.scale, at);
      mean.mul(scale).neg().intoArray(m.shift, at);
      mean.sub(deviation.mul(FloatWorkspace.REACH)).intoArray(m.from, at);
      mean.add(deviation.mul(FloatWorkspace.REACH)).intoArray(m.to, at);
      deviation.mul(FloatWorkspace.PANEL).intoArray(m.span, at);
      deviation
          .mul(FloatVector.fromArray(FLOATS, m.rarity, at))
          .mul(FloatWorkspace.SQRT_2PI)
          .intoArray(m.depth, at);
    }
  }

  /** {@link Elementary#preciseLog2} in place. */
  private static void measureDepth(FloatWorkspace m, int lane) {
    for (int at = lane; at < m.maxModes * FloatWorkspace.COUNT; at += FloatWorkspace.COUNT) {
      IntVector bits = FloatVector.fromArray(FLOATS, m.depth, at).reinterpretAsInts();
      IntVector n = bits.sub(Elementary.SQRT_HALF_FLOAT_BITS).lanewise(VectorOperators.ASHR, 23);
      FloatVector mantissa = bits.sub(n.lanewise(VectorOperators.LSHL, 23)).reinterpretAsFloats();
      FloatVector s = mantissa.sub(1).div(mantissa.add(1));
      FloatVector square = s.mul(s);
      square
          .mul(Elementary.A7)
          .add(Elementary.A5)
          .mul(square)
          .add(Elementary.A3)
          .mul(square)
          .add(Elementary.A1)
          .mul(s)
          .add(n.add(Elementary.ROUND_FLOAT_BITS).reinterpretAsFloats().sub(Elementary.ROUND_FLOAT))
          .intoArray(m.depth, at);
    }
  }

  private static void findFirstEdge(FloatWorkspace m, int lane) {
    FloatVector first = FloatVector.broadcast(FLOATS, FloatWorkspace.FAR);
    FloatVector second = first;
    for (int at = lane; at < m.maxModes * FloatWorkspace.COUNT; at += FloatWorkspace.COUNT) {
      FloatVector from = FloatVector.fromArray(FLOATS, m.from, at);
      VectorMask<Float> lowest = from.lt(first);
      second = second.blend(from, from.lt(second)).blend(first, lowest);
      first = first.blend(from, lowest);
    }
    second.intoArray(m.edge, lane);
  }

  /** Sets the panel's right edge, unless every lane has reached the end. */
  private static boolean addPanel(FloatWorkspace m, int lane, int panel) {
    FloatVector left = FloatVector.fromArray(FLOATS, m.edge, panel);
    FloatVector right = FloatVector.broadcast(FLOATS, FloatWorkspace.FAR);
    if (!left.lt(right).anyTrue()) {
      return false;
    }
    for (int at = lane; at < m.maxModes * FloatWorkspace.COUNT; at += FloatWorkspace.COUNT) {
      FloatVector from = FloatVector.fromArray(FLOATS, m.from, at);
      FloatVector limit = left.add(FloatVector.fromArray(FLOATS, m.span, at));
      limit = limit.blend(from, limit.lt(from));
      right =
          right.blend(limit, left.lt(FloatVector.fromArray(FLOATS, m.to, at)).and(limit.lt(right)));
    }
    right.intoArray(m.edge, panel + FloatWorkspace.COUNT);
    return true;
  }

  /** Sign bits of differences stand in for comparisons, whose masks JDK 17 cannot cast cheaply. */
  private static void markActive(FloatWorkspace m, int lane, int panel) {
    FloatVector left = FloatVector.fromArray(FLOATS, m.edge, panel);
    FloatVector right = FloatVector.fromArray(FLOATS, m.edge, panel + FloatWorkspace.COUNT);
    IntVector active = FloatVector.zero(FLOATS).reinterpretAsInts();
    for (int at = (m.maxModes - 1) * FloatWorkspace.COUNT + lane;
        at >= 0;
        at -= FloatWorkspace.COUNT) {
      IntVector begun = FloatVector.fromArray(FLOATS, m.from, at).sub(right).reinterpretAsInts();
      IntVector unfinished = left.sub(FloatVector.fromArray(FLOATS, m.to, at)).reinterpretAsInts();
      active = active.add(active).or(begun.and(unfinished).lanewise(VectorOperators.LSHR, 31));
    }
    active.intoArray(m.active, panel);
  }

  @Override
  public void integrate(FloatWorkspace m, int mixture, float[] sums) {
    for (int i = 0; i < PanelRule.ORDER; i += FLOATS.length()) {
      integrate(m, mixture, sums, i);
    }
  }

  /**
   * The hottest loop. Its multiply-adds are spelled out both ways, since C2 stops inlining ordinary
   * methods in a body this large; it compiles only the side that the constant selects.
   */
  private static void integrate(FloatWorkspace m, int mixture, float[] sums, int i) {
    FloatVector.zero(FLOATS).intoArray(sums, i);
    for (int panel = mixture; m.edge[panel] < FloatWorkspace.FAR; panel += FloatWorkspace.COUNT) {
      int active = m.active[panel];
      if ((active & (active - 1)) == 0) {
        continue;
      }
      float left = m.edge[panel];
      float width = m.edge[panel + FloatWorkspace.COUNT] - left;
      FloatVector x = FloatVector.fromArray(FLOATS, FloatWorkspace.NODES, i).mul(width).add(left);
      FloatVector density = FloatVector.zero(FLOATS);
      FloatVector ownEntropy = density;
      do {
        int at = Integer.numberOfTrailingZeros(active) * FloatWorkspace.COUNT + mixture;
        FloatVector z =
            FUSED ? x.fma(m.scale[at], m.shift[at]) : x.mul(m.scale[at]).add(m.shift[at]);
        FloatVector q = FUSED ? z.fma(z, z.broadcast(m.depth[at])) : z.mul(z).add(m.depth[at]);
        FloatVector rounded = q.add(Elementary.ROUND_FLOAT);
        FloatVector r = q.sub(rounded.sub(Elementary.ROUND_FLOAT));
        FloatVector p =
            FUSED
                ? r.fma(E4, E3)
                    .fma(r, r.broadcast(E2))
                    .fma(r, r.broadcast(E1))
                    .fma(r, r.broadcast(E0))
                : r.mul(E4).add(E3).mul(r).add(E2).mul(r).add(E1).mul(r).add(E0);
        IntVector exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
        p = p.reinterpretAsInts().sub(exponent).reinterpretAsFloats();
        density = density.add(p);
        ownEntropy = FUSED ? p.fma(q, ownEntropy) : p.mul(q).add(ownEntropy);
        active &= active - 1;
      } while (active != 0);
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
                  .sub(Elementary.ROUND_FLOAT + Elementary.LIFT));
      FloatVector integrand =
          FUSED ? density.fma(log, ownEntropy) : density.mul(log).add(ownEntropy);
      integrand
          .mul(FloatVector.fromArray(FLOATS, FloatWorkspace.WEIGHTS, i).mul(width))
          .add(FloatVector.fromArray(FLOATS, sums, i))
          .intoArray(sums, i);
    }
  }
}
