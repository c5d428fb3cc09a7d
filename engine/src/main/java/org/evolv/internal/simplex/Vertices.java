package org.evolv.internal.simplex;

import java.util.Arrays;
import org.evolv.internal.simd.Lanes;

/**
 * The points and values of {@link Simplexes}, and the moves under way.
 *
 * <p>A point is a stretch of {@link #points}, and is named by its offset. A lane has its mean, its
 * n + 1 vertices and two spare points. All else is in {@link #rows}, which have an entry for each
 * lane. Offsets are doubles there, so that one mask moves a value and its point.
 */
final class Vertices {
  /** The length of a row. */
  static final int LANES = Integer.SIZE;

  /**
   * A trial is c + ρ (c − w), where w is the worst vertex and c the centroid of the others. A move
   * is named by its 1 + ρ.
   */
  static final double REFLECT = 2;

  static final double EXPAND = 3;
  static final double OUTSIDE = 1.5;
  static final double INSIDE = 0.5;

  /** A lane whose contraction has failed, and one that makes no move. */
  static final double SHRINK = -1;

  static final double IDLE = 0;

  /** The rows: the move under way, and where its trial lies. */
  static final int MOVE = 0;

  static final int TRIAL = MOVE + LANES;

  /** The best trial of this iteration and its value, which is infinite at first. */
  static final int CANDIDATE = TRIAL + LANES;

  static final int CANDIDATE_VALUE = CANDIDATE + LANES;

  /** The point that enters the simplex and the one that leaves. If none does, they are the same. */
  static final int ENTERING = CANDIDATE_VALUE + LANES;

  static final int LEAVING = ENTERING + LANES;

  /** The value that enters, or infinity. */
  static final int ENTERING_VALUE = LEAVING + LANES;

  /** For each rank from the best on, the row of its values and then that of its vertices. */
  static final int RANKS = ENTERING_VALUE + LANES;

  static final int RANK = 2 * LANES;

  final int n;

  /** The length of a point, padded. */
  final int width;

  /** The row of the worst values. */
  final int worst;

  final double[] points;
  final double[] rows;
  final double[][] trials;

  /** A vertex's share in the mean m of all vertices. */
  final double share;

  /** A trial is w + (1 + ρ) · stretch · (m − w). */
  final double stretch;

  Vertices(int lanes, int dimension) {
    n = dimension;
    width = Lanes.padded(n);
    worst = RANKS + n * RANK;
    points = new double[lanes * (n + 4) * width];
    rows = new double[worst + RANK];
    Arrays.fill(rows, ENTERING_VALUE, RANKS, Double.POSITIVE_INFINITY);
    trials = new double[lanes][width];
    share = 1.0 / (n + 1);
    stretch = (n + 1.0) / n;
  }

  /** Gives a lane's points their first places. */
  void renumber(int lane) {
    for (int rank = 0; rank <= n; rank++) {
      rows[RANKS + rank * RANK + LANES + lane] = mean(lane) + (3 + rank) * width;
    }
    rows[TRIAL + lane] = mean(lane) + width;
    rows[CANDIDATE + lane] = mean(lane) + 2 * width;
  }

  int mean(int lane) {
    return lane * (n + 4) * width;
  }

  int vertex(int lane, int rank) {
    return (int) rows[RANKS + rank * RANK + LANES + lane];
  }

  double spread(int lane) {
    return rows[worst + lane] - rows[RANKS + lane];
  }

  void copy(int lane, int rank, double[] point) {
    System.arraycopy(points, vertex(lane, rank), point, 0, width);
  }

  /**
   * Puts a point at a rank, and moves it up until it follows every vertex that is at least as good.
   */
  void insert(int lane, int rank, double point, double value) {
    int at = RANKS + rank * RANK + lane;
    for (; at >= RANKS + RANK && value < rows[at - RANK]; at -= RANK) {
      rows[at] = rows[at - RANK];
      rows[at + LANES] = rows[at - LANES];
    }
    rows[at] = value;
    rows[at + LANES] = point;
  }

  /** Sets the point {@code out} to {@code base + t (to − from)}. */
  void step(int out, int base, double t, int to, int from) {
    for (int k = 0; k != width; k++) {
      points[out + k] = (points[to + k] - points[from + k]) * t + points[base + k];
    }
  }

  void shrink(int lane) {
    for (int rank = 1; rank <= n; rank++) {
      step(vertex(lane, rank), vertex(lane, 0), 0.5, vertex(lane, rank), vertex(lane, 0));
    }
  }

  /** Sums the mean anew, which then has the entering point in it. */
  void refreshMean(int lane) {
    System.arraycopy(points, vertex(lane, 0), points, mean(lane), width);
    for (int rank = 1; rank <= n; rank++) {
      step(mean(lane), mean(lane), share, vertex(lane, rank), vertex(lane, 0));
    }
    rows[ENTERING + lane] = rows[LEAVING + lane] = mean(lane);
  }

  /** Returns whether every vertex is this near the best in every coordinate. */
  boolean isWithin(int lane, double tolerance) {
    int best = vertex(lane, 0);
    for (int rank = n; rank != 0; rank--) {
      int vertex = vertex(lane, rank);
      for (int k = 0; k != n; k++) {
        if (Math.abs(points[vertex + k] - points[best + k]) > tolerance) {
          return false;
        }
      }
    }
    return true;
  }
}
