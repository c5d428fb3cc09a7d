package org.evolv.internal.cubic;

import org.evolv.internal.simd.Kernel;

/**
 * The real roots of some cubics a x³ + b x² + c x + d, each root to its own relative precision.
 *
 * <p>The signs at the two critical points say how many roots there are. Beyond a critical point the
 * cubic is monotone and bends one way, so Newton's method from a bound outside a root cannot fail.
 * The middle root follows from the product of all three, which cancels nothing. Nonzero roots may
 * lie up to 1e90 apart.
 *
 * <p>{@link #add} the cubics, {@link #solve} them together, and read each by its place.
 */
public final class Cubics {
  private final Newton newton;
  private final OuterRoots outer;

  /** For each cubic: how many roots it has, the place of its lowest outer root, and their unit. */
  private final int[] count;

  private final int[] lowest;
  private final int[] exponent;

  /** Its critical points, between which a middle root lies. */
  private final double[] peak;

  private final double[] trough;
  private int size;

  /** Makes a workspace for up to this many cubics. */
  public Cubics(Kernel kernel, int capacity) {
    newton = Newton.of(kernel);
    outer = new OuterRoots(2 * capacity);
    count = new int[capacity];
    lowest = new int[capacity];
    exponent = new int[capacity];
    peak = new double[capacity];
    trough = new double[capacity];
  }

  /** Adds a cubic. The first after {@link #solve} has place 0. */
  public void add(double a, double b, double c, double d) {
    int k = size++;
    count[k] = 0;
    if (a != 0
        && Double.isFinite(a)
        && Double.isFinite(b)
        && Double.isFinite(c)
        && Double.isFinite(d)) {
      // Powers of two bring the largest root and the leading coefficient near 1, without rounding.
      int lead = Math.getExponent(a);
      int scale = Math.max(size(b, lead), Math.max(size(c, lead) / 2, size(d, lead) / 3));
      double sign = Math.signum(a);
      exponent[k] = scale;
      lowest[k] = outer.size;
      count[k] =
          isolate(
              k,
              sign * Math.scalb(a, -lead),
              sign * Math.scalb(b, -lead - scale),
              sign * Math.scalb(c, -lead - 2 * scale),
              sign * Math.scalb(d, -lead - 3 * scale));
    }
  }

  private static int size(double coefficient, int lead) {
    return coefficient == 0 ? -10_000 : Math.getExponent(coefficient) - lead;
  }

  /** Bounds the outer roots of a cubic with a positive a, and returns how many roots it has. */
  private int isolate(int k, double a, double b, double c, double d) {
    double discriminant = b * b - 3 * a * c;
    if (discriminant <= 0) {
      // Without critical points, the inflection stands in for both.
      peak[k] = trough[k] = -b / (3 * a);
    } else {
      double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
      peak[k] = Math.min(q / (3 * a), c / q);
      trough[k] = Math.max(q / (3 * a), c / q);
    }
    double top = ScalarNewton.value(a, b, c, d, peak[k]);
    double bottom = ScalarNewton.value(a, b, c, d, trough[k]);
    boolean three = top >= 0 && bottom <= 0 && discriminant >= 0;
    if (top >= 0) {
      outer.add(a, b, c, d, peak[k], top, -1);
    }
    if (top < 0 || three) {
      outer.add(a, b, c, d, trough[k], bottom, 1);
    }
    return three ? 3 : 1;
  }

  /** Solves the cubics added since the last call. */
  public void solve() {
    newton.converge(outer);
    size = outer.size = 0;
  }

  /** Returns a cubic's real roots, 1 or 3; or 0 if a is zero or a coefficient is not finite. */
  public int count(int cubic) {
    return count[cubic];
  }

  /** Returns a cubic's root, counted from 0 in ascending order, with repeated roots repeated. */
  public double root(int cubic, int index) {
    int at = lowest[cubic];
    return Math.scalb(index == 1 ? middle(cubic, at) : outer.x[at + index / 2], exponent[cubic]);
  }

  private double middle(int cubic, int at) {
    double low = outer.x[at];
    double high = outer.x[at + 1];
    double middle =
        low == 0 && high == 0
            ? 0
            : low == 0 || high == 0
                ? outer.c[at] / (outer.a[at] * (low + high))
                : -outer.d[at] / (outer.a[at] * low * high);
    return Math.max(peak[cubic], Math.min(trough[cubic], middle));
  }
}
