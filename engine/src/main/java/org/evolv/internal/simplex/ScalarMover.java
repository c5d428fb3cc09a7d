package org.evolv.internal.simplex;

import static org.evolv.internal.simplex.Vertices.CANDIDATE;
import static org.evolv.internal.simplex.Vertices.CANDIDATE_VALUE;
import static org.evolv.internal.simplex.Vertices.ENTERING;
import static org.evolv.internal.simplex.Vertices.EXPAND;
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

/** One simplex after another. */
final class ScalarMover implements Mover {
  @Override
  public void decide(Vertices v, int lanes, double[] results) {
    decideEach(v, lanes, results);
  }

  static void decideEach(Vertices v, int lanes, double[] results) {
    double[] rows = v.rows;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double value = Simplexes.ranked(results[lane]);
      double move = rows[MOVE + lane];
      double next = next(v, lane, move, value);
      if (value < rows[CANDIDATE_VALUE + lane] || (move == OUTSIDE && next == REFLECT)) {
        double trial = rows[TRIAL + lane];
        rows[TRIAL + lane] = rows[CANDIDATE + lane];
        rows[CANDIDATE + lane] = trial;
        rows[CANDIDATE_VALUE + lane] = value;
      }
      rows[MOVE + lane] = next;
      rows[ENTERING + lane] = rows[LEAVING + lane] = rows[v.worst + LANES + lane];
      if (next == REFLECT) {
        v.insert(lane, v.n, rows[CANDIDATE + lane], rows[CANDIDATE_VALUE + lane]);
        rows[ENTERING + lane] = rows[CANDIDATE + lane];
        rows[CANDIDATE + lane] = rows[LEAVING + lane];
        rows[CANDIDATE_VALUE + lane] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private static double next(Vertices v, int lane, double move, double value) {
    double worst = v.rows[v.worst + lane];
    if (move == EXPAND) {
      return REFLECT;
    } else if (move == OUTSIDE) {
      return value <= v.rows[CANDIDATE_VALUE + lane] ? REFLECT : SHRINK;
    } else if (move == INSIDE) {
      return value < worst ? REFLECT : SHRINK;
    } else if (value < v.rows[RANKS + lane]) {
      return EXPAND;
    }
    return value < v.rows[v.worst - RANK + lane] ? REFLECT : value < worst ? OUTSIDE : INSIDE;
  }

  @Override
  public void propose(Vertices v, int lanes) {
    double[] rows = v.rows;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      int mean = v.mean(lane);
      int trial = (int) rows[TRIAL + lane];
      int worst = v.vertex(lane, v.n);
      v.step(mean, mean, v.share, (int) rows[ENTERING + lane], (int) rows[LEAVING + lane]);
      v.step(trial, worst, rows[MOVE + lane] * v.stretch, mean, worst);
      System.arraycopy(v.points, trial, v.trials[lane], 0, v.width);
    }
  }
}
