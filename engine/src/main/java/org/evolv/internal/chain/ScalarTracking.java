package org.evolv.internal.chain;

import org.evolv.internal.lyapunov.CascadeLanes;
import org.evolv.model.Input;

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
 */
final class ScalarTracking implements Tracking {
  /**
   * A state has settled once its step is below this share of x, and of x (1 − F') near a fold. The
   * error that remains is about the square, 1e-9.
   */
  static final double TOLERANCE = 3e-5;

  /** A probe within this share of the first state has reached it. */
  static final double SLACK = 1e-6;

  @Override
  public boolean advance(Workspace point, boolean probing) {
    double[] levels = probing ? point.second.a : point.first.a;
    boolean settled = true;
    for (int i = 0; i < Input.COUNT; i++) {
      double x = levels[i];
      Hill gene = point.loop[0];
      double kn = gene.affinity[i] * x;
      double w = kn * point.loopSwing;
      double d = kn * x + 1;
      double n = kn * x * gene.bound + gene.bare;
      for (int j = 1; j < point.loopLength; j++) {
        gene = point.loop[j];
        kn = gene.affinity[i] * n;
        w = w * (kn * d);
        double knn = kn * n;
        double dd = d * d;
        n = knn * gene.bound + dd * gene.bare;
        d = knn + dd;
      }
      double dd = d * d;
      double margin = dd - w;
      // (F − F' x) / (1 − F') stays exact when it is far below x, where x + step would cancel.
      // Zero times an overflowed margin is NaN, which never settles and so ends in the safe solver.
      double next = (n * d - w * x) / margin + margin * 0;
      double step = next - x;
      boolean small = Math.abs(step) * (point.positive ? dd : margin) < x * TOLERANCE * margin;
      if (probing) {
        double first = point.first.a[i];
        double side = first - x;
        boolean alone = margin <= 0 || (first - next) * side <= Math.abs(side) * (first * SLACK);
        next = alone ? first : next;
        small |= alone;
      }
      levels[i] = next;
      settled &= small;
    }
    return settled;
  }

  /**
   * F'' / F' sums, over the loop's genes, y'' / y' = (1 − 3u) / (x (1 + u)) times the slopes that
   * precede the gene, where u = k x². Here the sum is kept as a fraction, since only its sign
   * counts.
   */
  @Override
  public void launchProbes(Workspace point) {
    CascadeLanes first = point.first;
    for (int i = 0; i < Input.COUNT; i++) {
      double bend = 0;
      double denominator = 1;
      for (int j = point.loopLength - 1; j >= 0; j--) {
        double x = first.levels[j][i];
        double u = point.loop[j].affinity[i] * x * x;
        double scale = (u + 1) * x;
        bend = (u * -3 + 1) * denominator + bend * first.slopes[j + 1][i] * scale;
        denominator *= scale;
      }
      double end = bend < 0 ? point.geneA.lowest() : point.geneA.highest();
      point.second.a[i] = end + bend * 0;
    }
  }
}
