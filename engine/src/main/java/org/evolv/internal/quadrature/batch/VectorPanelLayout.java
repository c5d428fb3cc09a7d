package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.FLOATS;
import static org.evolv.internal.simd.VectorWidth.MASKS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.simd.Elementary;

/**
 * The vector twin of {@link ScalarPanelLayout}. The work on one mixture is sequential, so each lane
 * is a mixture.
 */
final class VectorPanelLayout implements PanelLayout {
  private static final int LOG2_COUNT = Integer.numberOfTrailingZeros(COUNT);

  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

  /** As many floats as a vector has doubles. */
  private static final VectorSpecies<Float> NARROW =
      VectorSpecies.of(float.class, VectorShape.forBitSize(FLOATS.vectorBitSize() / 2));

  @Override
  public boolean load(FloatWorkspace m, Channel leftmost) {
    if (!MASKS) {
      return m.load(leftmost);
    }
    double[] means = leftmost.mean[0];
    double[] variances = leftmost.variance[0];
    int end = leftmost.inputs * COUNT;
    Arrays.fill(m.rarity, 0, end, leftmost.inputs);
    for (int to = 0; to != end; to += DOUBLES.length()) {
      int from = (to >>> LOG2_COUNT) * leftmost.stride + leftmost.offset + (to & (COUNT - 1));
      DoubleVector mean = DoubleVector.fromArray(DOUBLES, means, from);
      DoubleVector variance = DoubleVector.fromArray(DOUBLES, variances, from);
      if (!mean.mul(mean)
          .add(FloatWorkspace.MAX_SQUARED_OFFSET * FloatWorkspace.MIN_VARIANCE)
          .lt(variance.mul(FloatWorkspace.MAX_SQUARED_OFFSET))
          .and(variance.lt(FloatWorkspace.MAX_VARIANCE))
          .allTrue()) {
        return false;
      }
      ((FloatVector) mean.convertShape(VectorOperators.D2F, NARROW, 0)).intoArray(m.mean, to);
      ((FloatVector) variance.convertShape(VectorOperators.D2F, NARROW, 0))
          .intoArray(m.variance, to);
    }
    return true;
  }

  @Override
  public void layOut(FloatWorkspace m) {
    for (int lane = 0; lane < m.size; lane += FLOATS.length()) {
      shape(m, lane);
      measureDepth(m, lane);
      findFirstEdge(m, lane);
      int last = lane - COUNT;
      do {
        last += COUNT;
        if (m.fine) {
          widenTails(m, lane, last);
        }
      } while (mark(m, lane, last));
      describe(m, lane, last);
      m.file(lane, last, Math.min(FLOATS.length(), m.size - lane));
    }
  }

  private static void shape(FloatWorkspace m, int lane) {
    for (int at = lane; at < m.maxModes * COUNT; at += COUNT) {
      FloatVector mean = FloatVector.fromArray(FLOATS, m.mean, at);
      FloatVector deviation = FloatVector.fromArray(FLOATS, m.variance, at).sqrt();
      FloatVector scale = FloatVector.broadcast(FLOATS, FloatWorkspace.Z_SCALE).div(deviation);
      scale.intoArray(m.scale, at);
      mean.mul(scale).neg().intoArray(m.shift, at);
      mean.sub(deviation.mul(m.reach)).intoArray(m.from, at);
      mean.add(deviation.mul(m.reach)).intoArray(m.to, at);
      deviation.mul(m.panelWidth).intoArray(m.span, at);
      deviation
          .mul(FloatVector.fromArray(FLOATS, m.rarity, at))
          .mul(FloatWorkspace.SQRT_2PI)
          .intoArray(m.depth, at);
    }
  }

  /** {@link Elementary#preciseLog2} in place. */
  private static void measureDepth(FloatWorkspace m, int lane) {
    for (int at = lane; at < m.maxModes * COUNT; at += COUNT) {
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
    for (int at = lane; at < m.maxModes * COUNT; at += COUNT) {
      FloatVector from = FloatVector.fromArray(FLOATS, m.from, at);
      from = from.blend(FloatWorkspace.FAR, from.lt(-FloatWorkspace.FAR / 2));
      VectorMask<Float> lowest = from.lt(first);
      second = second.blend(from, from.lt(second)).blend(first, lowest);
      first = first.blend(from, lowest);
    }
    second.intoArray(m.edge, lane);
  }

  /** A span is positive, so the larger number has the larger bits, which compare faster. */
  private static void widenTails(FloatWorkspace m, int lane, int panel) {
    FloatVector left = FloatVector.fromArray(FLOATS, m.edge, panel);
    for (int at = lane; at < m.maxModes * COUNT; at += COUNT) {
      FloatVector gap = left.sub(FloatVector.fromArray(FLOATS, m.mean, at));
      FloatVector.fromArray(FLOATS, m.span, at)
          .reinterpretAsInts()
          .max(gap.mul(FloatWorkspace.TAIL).reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(m.allowed, at);
    }
  }

  /** Marks the modes at an edge and places the next. Returns whether any lane needs that one. */
  private static boolean mark(FloatWorkspace m, int lane, int panel) {
    FloatVector left = FloatVector.fromArray(FLOATS, m.edge, panel);
    IntVector width = FloatVector.broadcast(FLOATS, -FloatWorkspace.FAR).reinterpretAsInts();
    IntVector begun = FloatVector.zero(FLOATS).reinterpretAsInts();
    IntVector unfinished = begun;
    int at = (m.maxModes - 1) * COUNT + lane;
    do {
      IntVector ahead = FloatVector.fromArray(FLOATS, m.from, at).sub(left).reinterpretAsInts();
      IntVector behind = left.sub(FloatVector.fromArray(FLOATS, m.to, at)).reinterpretAsInts();
      IntVector limit = ahead.max(FloatVector.fromArray(FLOATS, m.allowed, at).reinterpretAsInts());
      width = limit.or(behind.and(Integer.MIN_VALUE)).min(width);
      begun = ahead.lanewise(VectorOperators.LSHR, 31).add(begun).add(begun);
      unfinished = behind.lanewise(VectorOperators.LSHR, 31).add(unfinished).add(unfinished);
      at -= COUNT;
    } while (at >= 0);
    begun.intoArray(m.begun, panel);
    unfinished.intoArray(m.unfinished, panel);
    left.sub(width.reinterpretAsFloats().mul(FloatWorkspace.SHORT))
        .intoArray(m.edge, panel + COUNT);
    return unfinished.and(unfinished.sub(1)).compare(VectorOperators.NE, 0).anyTrue();
  }

  private static void describe(FloatWorkspace m, int first, int last) {
    IntVector inFloats = IntVector.fromArray(INTS, m.inFloats, first);
    for (int panel = first; panel != last; panel += COUNT) {
      IntVector.fromArray(INTS, m.begun, panel + COUNT)
          .and(IntVector.fromArray(INTS, m.unfinished, panel))
          .and(inFloats)
          .intoArray(m.active, panel);
      FloatVector.fromArray(FLOATS, m.edge, panel + COUNT)
          .sub(FloatVector.fromArray(FLOATS, m.edge, panel))
          .intoArray(m.width, panel);
    }
  }
}
