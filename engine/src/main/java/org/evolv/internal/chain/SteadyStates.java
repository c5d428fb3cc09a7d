package org.evolv.internal.chain;

import org.evolv.internal.cubic.Cubics;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * Finds every stable steady state without a first guess, over the whole parameter range.
 *
 * <p>Steady states are fixed points of the loop map F. A negative loop has one. In a positive loop
 * F rises, convex and then concave, so Newton's method from either end of the range stays outside
 * the nearest root for as long as F keeps its curvature. If it meets a slope of 1 or crosses a root
 * instead, it has left that part without finding one, and the fixed point is unique.
 */
final class SteadyStates {
  /** After a Newton step this small, the error is its square. */
  private static final double TOLERANCE = 1e-13;

  /** Roots closer than this are one: only at the cusp are two stable states so near. */
  private static final double DISTINCT = 1e-7;

  /** Halving takes a logarithmic range of 1e36 down to rounding in 60 steps. */
  private static final int MAX_STEPS = 200;

  /** A self-loop has two cubics: without and with the inducer of A. */
  private final Cubics cubics;

  /** F'(x) from the last call of {@link #map}. */
  private double gain;

  SteadyStates(Kernel kernel) {
    cubics = new Cubics(kernel, 2);
  }

  /**
   * Sets the levels of A on both branches, the lower first, and marks the bistable inputs. Only the
   * inducers of the loop's genes move them, so neighbouring inputs share their roots.
   */
  void solve(Workspace point) {
    int sharing = Input.COUNT >> point.loopLength;
    if (point.loopLength == 1) {
      solveSelfLoop(point, sharing);
    } else {
      for (int input = 0; input < Input.COUNT; input += sharing) {
        solveLongLoop(point, input, sharing);
      }
    }
    point.markBistable();
  }

  /** x = y(x) is k x³ − bound k x² + x − bare = 0, whose real roots are all positive. */
  private void solveSelfLoop(Workspace point, int sharing) {
    Hill gene = point.geneA;
    for (int input = 0; input < Input.COUNT; input += sharing) {
      double k = gene.affinity[input];
      cubics.add(k, -gene.bound * k, 1, -gene.bare);
    }
    cubics.solve();
    for (int cubic = 0; cubic * sharing < Input.COUNT; cubic++) {
      double high = cubics.root(cubic, cubics.count(cubic) - 1);
      place(point, cubic * sharing, sharing, cubics.root(cubic, 0), high);
    }
  }

  private void solveLongLoop(Workspace point, int input, int sharing) {
    Hill gene = point.geneA;
    double low = point.positive ? walk(point, input, gene.lowest(), 1) : Double.NaN;
    double high = Double.isNaN(low) ? Double.NaN : walk(point, input, gene.highest(), -1);
    if (Double.isNaN(low)) {
      low = bracket(point, input, gene.lowest(), gene.highest());
    }
    place(point, input, sharing, low, high);
  }

  private static void place(Workspace point, int input, int sharing, double low, double high) {
    for (int i = input; i < input + sharing; i++) {
      point.first.a[i] = low;
      point.second.a[i] = high > low * (1 + DISTINCT) ? high : low;
    }
  }

  private double map(Workspace point, int input, double x) {
    double level = x;
    gain = 1;
    for (int j = 0; j < point.loopLength; j++) {
      gain *= point.loop[j].slope(input, level);
      level = point.loop[j].level(input, level);
    }
    return level;
  }

  /** Returns the root that Newton's method reaches from one end, or NaN if the root is unique. */
  private double walk(Workspace point, int input, double end, int direction) {
    double x = end;
    for (int n = 0; n < MAX_STEPS && x > 0; n++) {
      double image = map(point, input, x);
      double residual = direction * (image - x);
      // Rounding in F is a few ulps times the loop's elasticity, which is at most 8.
      if (gain >= 1 || residual < -TOLERANCE * x) {
        break;
      }
      double next = (image - gain * x) / (1 - gain);
      if (residual <= 0x1p-50 * x || Math.abs(next - x) <= TOLERANCE * x) {
        return next;
      }
      x = next;
    }
    return Double.NaN;
  }

  /**
   * Returns the only root in a range: Newton's method, halving the logarithm where that is slow.
   */
  private double bracket(Workspace point, int input, double lowest, double highest) {
    double low = lowest * (1 - TOLERANCE);
    double high = highest * (1 + TOLERANCE);
    double x = Math.sqrt(low * high);
    double lastMove = Double.POSITIVE_INFINITY;
    for (int n = 0; n < MAX_STEPS && high - low > 0x1p-51 * low; n++) {
      double image = map(point, input, x);
      if (image > x) {
        low = x;
      } else {
        high = x;
      }
      double next = (image - gain * x) / (1 - gain);
      double move = Math.abs(next - x) / Math.min(x, next);
      if (gain < 1 && move >= 0 && move <= TOLERANCE) {
        return next;
      }
      boolean trusted = next > low && next < high && move < lastMove / 2;
      next = trusted ? next : Math.sqrt(low * high);
      lastMove = Math.abs(next - x) / Math.min(x, next);
      x = next;
    }
    return x;
  }
}
