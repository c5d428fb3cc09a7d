package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.BRANCH;
import static org.evolv.internal.chain.Workspace.GUESS;
import static org.evolv.internal.chain.Workspace.ROOTS;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;

/**
 * Follows the steady states from one point to a nearby one, by Newton's method on the loop map F.
 *
 * <p>A level travels around the loop as a fraction n / d with the Wronskian w, so that F = n / d
 * and F' = w / d², and a step needs one division instead of one a gene:
 *
 * <pre>n ← bare d² + bound k n²,   d ← d² + k n²,   w ← swing k n d w</pre>
 *
 * <p>In a positive loop a probe then looks for a second state. F is convex and then concave, so one
 * can lie only below a concave state or above a convex one. The probe is Newton's method from that
 * end of the range. It settles on the second state, or proves that there is none by meeting a slope
 * of 1 or reaching the first state; it then rests on the first state.
 *
 * <p>A guess stays where its step was small, and the step's end becomes the root. Further steps
 * then change nothing, so no lane depends on how long its neighbours take.
 */
final class ScalarTracking implements Tracking {
  /** A probe within this share of the first state has reached it. */
  static final double SLACK = 1e-6;

  /** The tolerance of a lane that must not move. */
  static final double IDLE = 1;

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void advance(Workspace points, OpenRoots open, boolean probing) {
    double[] rows = points.rows;
    int branch = probing ? ROOTS + BRANCH : ROOTS;
    for (int turn = 0; turn < open.count; turn++) {
      int place = open.places[turn];
      int lane = place & (LANES - 1);
      int at = branch + place;
      double x = rows[at + GUESS];
      double n = x;
      double d = 1;
      double w = 1;
      for (int step = 0; step < points.loopLength; step++) {
        int gene = points.loopGene(step);
        int hill = points.hill(gene) + lane;
        // The input's bits lie just above the lane's, and the first regulator has the highest.
        double kn = rows[hill + Hill.PLAIN + (place >> (2 - step) & LANES)] * n;
        w = kn * rows[hill + Hill.SWING] * (d * w);
        double knn = kn * n;
        double dd = d * d;
        n = knn * rows[hill + Hill.BOUND] + dd * rows[hill + Hill.BARE];
        d = knn + dd;
      }
      double dd = d * d;
      double margin = dd - w;
      // (F − F' x) / (1 − F') stays exact when it is far below x, where x + step would cancel.
      // Zero times an overflowed margin is NaN, which never settles and so ends in the safe solver.
      double next = (n * d - w * x + margin * 0) / margin;
      // The step is (n d − x d²) / margin. Its test need not wait for the division.
      boolean small =
          Math.abs(n * d - x * dd) * (Math.abs(w) + dd)
              < x * rows[Workspace.TOLERANCE + lane] * margin * Math.abs(margin);
      rows[at + GUESS] = small ? x : next;
      rows[at] = small ? next : Double.NaN;
      if (probing) {
        double first = rows[at - BRANCH];
        double side = first - x;
        // A probe that rests on the first state stays there, even if the step from there overflows.
        if (x == first
            || margin <= 0
            || (first - next) * side <= Math.abs(side) * (first * SLACK)) {
          rows[at + GUESS] = rows[at] = first;
          small = true;
        }
      }

      open.settled[turn] = small;
    }
    open.dropSettled();
  }

  /**
   * F'' / F' sums, over the loop's genes, y'' / y' = (1 − 3u) / (x (1 + u)) times the slopes that
   * precede the gene, where u = k x². Here the sum is kept as a fraction, since only its sign
   * counts.
   */
  @Override
  public void launchProbe(Workspace points, int input, int lanes) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double bend = 0;
      double denominator = 1;
      for (int place = points.loopLength - 1; place >= 0; place--) {
        int gene = points.loopGene(place);
        double x = state[LEVELS + place * LANES + points.state(input) + lane];
        double u = rows[points.affinity(gene, input) + lane] * x * x;
        double scale = (u + 1) * x;
        bend =
            (u * -3 + 1) * denominator
                + bend * state[SLOPES + gene * LANES + points.state(input) + lane] * scale;
        denominator *= scale;
      }
      int a = points.hill(0) + lane;
      double end = bend < 0 ? Hill.lowest(rows, a) : Hill.highest(rows, a);
      rows[points.root(1, input) + GUESS + lane] = end + bend * 0;
    }
  }

  @Override
  public void findBistable(Workspace points, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      points.rows[Workspace.BISTABLE + lane] = points.findBistable(lane);
    }
  }
}
