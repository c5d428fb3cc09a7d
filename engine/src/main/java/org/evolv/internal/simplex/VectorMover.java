package org.evolv.internal.simplex;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.MASKS;
import static org.evolv.internal.simd.VectorWidth.firstLanes;
import static org.evolv.internal.simplex.Vertices.CANDIDATE;
import static org.evolv.internal.simplex.Vertices.CANDIDATE_VALUE;
import static org.evolv.internal.simplex.Vertices.ENTERING;
import static org.evolv.internal.simplex.Vertices.ENTERING_VALUE;
import static org.evolv.internal.simplex.Vertices.EXPAND;
import static org.evolv.internal.simplex.Vertices.IDLE;
import static org.evolv.internal.simplex.Vertices.INSIDE;
import static org.evolv.internal.simplex.Vertices.LANES;
import static org.evolv.internal.simplex.Vertices.LEAVING;
import static org.evolv.internal.simplex.Vertices.MOVE;
import static org.evolv.internal.simplex.Vertices.OUTSIDE;
import static org.evolv.internal.simplex.Vertices.RANK;
import static org.evolv.internal.simplex.Vertices.RANKS;
import static org.evolv.internal.simplex.Vertices.REFLECT;
import static org.evolv.internal.simplex.Vertices.SHRINK;
import static org.evolv.internal.simplex.Vertices.TRIAL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * The vector twin of {@link ScalarMover}. No processor can predict a simplex's next move, so the
 * moves are decided by masks, a simplex a lane. The points are moved with a coordinate a lane.
 */
final class VectorMover implements Mover {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Override
  public void decide(Vertices v, int lanes, double[] results) {
    if (!MASKS) {
      ScalarMover.decideEach(v, lanes, results);
      return;
    }
    int firsts = firstLanes(lanes);
    choose(v.rows, v.worst, firsts, results);
    exchange(v.rows, v.worst, firsts);
    insert(v.rows, firsts);
  }

  private static void choose(double[] rows, int worst, int firsts, double[] results) {
    for (int rest = firsts; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector result = DoubleVector.fromArray(DOUBLES, results, i);
      DoubleVector value =
          DoubleVector.broadcast(DOUBLES, NONE).blend(result, result.abs().lt(NONE));
      DoubleVector move = DoubleVector.fromArray(DOUBLES, rows, MOVE + i);
      DoubleVector held = DoubleVector.fromArray(DOUBLES, rows, CANDIDATE_VALUE + i);
      VectorMask<Double> belowWorst = value.lt(DoubleVector.fromArray(DOUBLES, rows, worst + i));
      DoubleVector afterReflection =
          DoubleVector.broadcast(DOUBLES, INSIDE)
              .blend(OUTSIDE, belowWorst)
              .blend(REFLECT, value.lt(DoubleVector.fromArray(DOUBLES, rows, worst - RANK + i)))
              .blend(EXPAND, value.lt(DoubleVector.fromArray(DOUBLES, rows, RANKS + i)));
      VectorMask<Double> contracted =
          move.eq(OUTSIDE)
              .and(value.compare(VectorOperators.LE, held))
              .or(move.eq(INSIDE).and(belowWorst));
      move.blend(SHRINK, move.compare(VectorOperators.GT, IDLE))
          .blend(REFLECT, contracted.or(move.eq(EXPAND)))
          .blend(afterReflection, move.eq(REFLECT))
          .intoArray(rows, MOVE + i);
      VectorMask<Double> better = value.lt(held).or(contracted);
      DoubleVector trial = DoubleVector.fromArray(DOUBLES, rows, TRIAL + i);
      DoubleVector candidate = DoubleVector.fromArray(DOUBLES, rows, CANDIDATE + i);
      trial.blend(candidate, better).intoArray(rows, TRIAL + i);
      candidate.blend(trial, better).intoArray(rows, CANDIDATE + i);
      held.blend(value, better).intoArray(rows, CANDIDATE_VALUE + i);
    }
  }

  private static void exchange(double[] rows, int worst, int firsts) {
    for (int rest = firsts; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      VectorMask<Double> ends = DoubleVector.fromArray(DOUBLES, rows, MOVE + i).eq(REFLECT);
      DoubleVector leaving = DoubleVector.fromArray(DOUBLES, rows, worst + LANES + i);
      DoubleVector candidate = DoubleVector.fromArray(DOUBLES, rows, CANDIDATE + i);
      DoubleVector held = DoubleVector.fromArray(DOUBLES, rows, CANDIDATE_VALUE + i);
      leaving.intoArray(rows, LEAVING + i);
      leaving.blend(candidate, ends).intoArray(rows, ENTERING + i);
      DoubleVector.broadcast(DOUBLES, NONE).blend(held, ends).intoArray(rows, ENTERING_VALUE + i);
      candidate.blend(leaving, ends).intoArray(rows, CANDIDATE + i);
      held.blend(NONE, ends).intoArray(rows, CANDIDATE_VALUE + i);
    }
  }

  /** From the first rank whose value is higher on, each passes its vertex to the next. */
  private static void insert(double[] rows, int firsts) {
    for (int rest = firsts; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector entering = DoubleVector.fromArray(DOUBLES, rows, ENTERING_VALUE + i);
      DoubleVector value = entering;
      DoubleVector point = DoubleVector.fromArray(DOUBLES, rows, ENTERING + i);
      int at = RANKS + i;
      do {
        DoubleVector ownValue = DoubleVector.fromArray(DOUBLES, rows, at);
        DoubleVector ownPoint = DoubleVector.fromArray(DOUBLES, rows, at + LANES);
        VectorMask<Double> yields = entering.lt(ownValue);
        ownValue.blend(value, yields).intoArray(rows, at);
        ownPoint.blend(point, yields).intoArray(rows, at + LANES);
        value = value.blend(ownValue, yields);
        point = point.blend(ownPoint, yields);
        at += RANK;
      } while (at != rows.length + i);
    }
  }

  @Override
  public void propose(Vertices v, int lanes) {
    double[] points = v.points;
    double[] rows = v.rows;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      int at = v.mean(lane);
      int entering = (int) rows[ENTERING + lane];
      int leaving = (int) rows[LEAVING + lane];
      int worst = (int) rows[v.worst + LANES + lane];
      int spare = (int) rows[TRIAL + lane];
      double[] given = v.trials[lane];
      DoubleVector reach = DoubleVector.broadcast(DOUBLES, rows[MOVE + lane] * v.stretch);
      int k = 0;
      do {
        DoubleVector mean =
            DoubleVector.fromArray(DOUBLES, points, entering + k)
                .sub(DoubleVector.fromArray(DOUBLES, points, leaving + k))
                .mul(v.share)
                .add(DoubleVector.fromArray(DOUBLES, points, at + k));
        mean.intoArray(points, at + k);
        DoubleVector from = DoubleVector.fromArray(DOUBLES, points, worst + k);
        DoubleVector trial = mean.sub(from).mul(reach).add(from);
        trial.intoArray(points, spare + k);
        trial.intoArray(given, k);
        k += DOUBLES.length();
      } while (k != given.length);
    }
  }
}
