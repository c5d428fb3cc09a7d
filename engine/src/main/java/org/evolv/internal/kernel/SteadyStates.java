package org.evolv.internal.kernel;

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

  private final Cubic cubic = new Cubic();
  private final double[] roots = new double[3];

  /** F'(x) from the last call of {@link #map}. */
  private double gain;

  /** Sets the levels of A on both branches, the lower first, and marks the bistable inputs. */
  void solve(Circuit circuit) {
    for (int input = 0; input < Input.COUNT; input++) {
      solve(circuit, input);
    }
    circuit.markBistable();
  }

  private void solve(Circuit circuit, int input) {
    Hill gene = circuit.geneA;
    double low;
    double high;
    if (circuit.loopLength == 1) {
      // x = y(x) is k x³ − bound k x² + x − bare = 0, whose real roots are all positive.
      double k = gene.affinity[input];
      int count = cubic.solve(k, -gene.bound * k, 1, -gene.bare, roots);
      low = roots[0];
      high = roots[count - 1];
    } else {
      low = circuit.positive ? walk(circuit, input, gene.lowest(), 1) : Double.NaN;
      high = Double.isNaN(low) ? Double.NaN : walk(circuit, input, gene.highest(), -1);
      if (Double.isNaN(low)) {
        low = bracket(circuit, input, gene.lowest(), gene.highest());
      }
    }
    circuit.first.a[input] = low;
    circuit.second.a[input] = high > low * (1 + DISTINCT) ? high : low;
  }

  private double map(Circuit circuit, int input, double x) {
    double level = x;
    gain = 1;
    for (int j = 0; j < circuit.loopLength; j++) {
      gain *= circuit.loop[j].slope(input, level);
      level = circuit.loop[j].level(input, level);
    }
    return level;
  }

  /** Returns the root that Newton's method reaches from one end, or NaN if the root is unique. */
  private double walk(Circuit circuit, int input, double end, int direction) {
    double x = end;
    for (int n = 0; n < MAX_STEPS && x > 0; n++) {
      double image = map(circuit, input, x);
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
  private double bracket(Circuit circuit, int input, double lowest, double highest) {
    double low = lowest * (1 - TOLERANCE);
    double high = highest * (1 + TOLERANCE);
    double x = Math.sqrt(low * high);
    double lastMove = Double.POSITIVE_INFINITY;
    for (int n = 0; n < MAX_STEPS && high - low > 0x1p-51 * low; n++) {
      double image = map(circuit, input, x);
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
