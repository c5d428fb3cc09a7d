package org.evolv.internal.kernel;

/**
 * The real roots of a x³ + b x² + c x + d, each to its own relative precision.
 *
 * <p>The signs at the two critical points say how many roots there are. Beyond a critical point the
 * cubic is monotone and bends one way, so Newton's method from a bound outside a root cannot fail.
 * The middle root follows from the product of all three, which cancels nothing. Nonzero roots may
 * lie up to 1e90 apart.
 */
public final class Cubic {
  /** Newton gains at least a factor 3/2 a step, from a bound that is within 8 of the distance. */
  private static final int MAX_STEPS = 200;

  /** Splits a double into halves whose products are exact (Dekker 1971). */
  private static final double SPLIT = 0x1p27 + 1;

  private double a;
  private double b;
  private double c;
  private double d;

  /**
   * Writes the real roots in ascending order, repeated roots repeatedly.
   *
   * @return how many there are, 1 or 3; or 0 if {@code a} is zero or a coefficient is not finite
   */
  public int solve(double a, double b, double c, double d, double[] roots) {
    if (a == 0
        || !(Double.isFinite(a)
            && Double.isFinite(b)
            && Double.isFinite(c)
            && Double.isFinite(d))) {
      return 0;
    }
    // Powers of two bring the largest root and the leading coefficient near 1, without rounding.
    int lead = Math.getExponent(a);
    int scale = Math.max(size(b, lead), Math.max(size(c, lead) / 2, size(d, lead) / 3));
    double sign = Math.signum(a);
    this.a = sign * Math.scalb(a, -lead);
    this.b = sign * Math.scalb(b, -lead - scale);
    this.c = sign * Math.scalb(c, -lead - 2 * scale);
    this.d = sign * Math.scalb(d, -lead - 3 * scale);
    int count = solveScaled(roots);
    for (int k = 0; k < count; k++) {
      roots[k] = Math.scalb(roots[k], scale);
    }
    return count;
  }

  private static int size(double coefficient, int lead) {
    return coefficient == 0 ? -10_000 : Math.getExponent(coefficient) - lead;
  }

  private int solveScaled(double[] roots) {
    double discriminant = b * b - 3 * a * c;
    if (discriminant <= 0) {
      double inflection = -b / (3 * a);
      double height = value(inflection);
      roots[0] = roots[1] = roots[2] = outerRoot(inflection, height, height > 0 ? -1 : 1);
      return height == 0 && discriminant == 0 ? 3 : 1;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    double peak = Math.min(q / (3 * a), c / q);
    double trough = Math.max(q / (3 * a), c / q);
    double top = value(peak);
    double bottom = value(trough);
    if (top < 0 || bottom > 0) {
      roots[0] = top < 0 ? outerRoot(trough, bottom, 1) : outerRoot(peak, top, -1);
      return 1;
    }
    double low = outerRoot(peak, top, -1);
    double high = outerRoot(trough, bottom, 1);
    double middle =
        low == 0 && high == 0
            ? 0
            : low == 0 || high == 0 ? c / (a * (low + high)) : -d / (a * low * high);
    roots[0] = low;
    roots[1] = Math.max(peak, Math.min(trough, middle));
    roots[2] = high;
    return 3;
  }

  /** Returns the root on one side of a point beyond which the cubic is monotone and convex. */
  private double outerRoot(double from, double height, int side) {
    if (height == 0) {
      return from;
    }
    // Each term of the Taylor series at the point bounds the distance on its own.
    double gap = Math.abs(height);
    double distance = Math.scalb(1.0, Math.floorDiv(Math.getExponent(gap), 3) + 1);
    distance = Math.min(distance, Math.sqrt(gap / Math.abs(3 * a * from + b)));
    double x = from + side * Math.max(distance * 1.01, 4 * Math.ulp(from));
    for (int n = 0; n < MAX_STEPS; n++) {
      double slope = (3 * a * x + 2 * b) * x + c;
      if (!(slope > 0)) {
        break;
      }
      double step = value(x) / slope;
      // A step that cancels most of x is taken in the form that has the cancellation done.
      x =
          Math.abs(x - step) < 0x1p-10 * Math.abs(x)
              ? ((2 * a * x + b) * x * x - d) / slope
              : x - step;
      if (Math.abs(step) <= 0x1p-50 * Math.abs(x)) {
        break;
      }
    }
    return x;
  }

  /** Horner's rule, repeated with its rounding errors carried along where they could matter. */
  private double value(double x) {
    double plain = ((a * x + b) * x + c) * x + d;
    double size = Math.abs(x);
    if (Math.abs(plain)
        > 0x1p-40 * (((a * size + Math.abs(b)) * size + Math.abs(c)) * size + Math.abs(d))) {
      return plain;
    }
    double sum = a;
    double error = 0;
    for (int k = 0; k < 3; k++) {
      double coefficient = k == 0 ? b : k == 1 ? c : d;
      double product = sum * x;
      double next = product + coefficient;
      double carried = next - product;
      error =
          error * x
              + (productError(sum, x, product)
                  + ((product - (next - carried)) + (coefficient - carried)));
      sum = next;
    }
    return sum + error;
  }

  private static double productError(double x, double y, double product) {
    double xHigh = SPLIT * x - (SPLIT * x - x);
    double yHigh = SPLIT * y - (SPLIT * y - y);
    double xLow = x - xHigh;
    double yLow = y - yHigh;
    return xLow * yLow - (((product - xHigh * yHigh) - xLow * yHigh) - xHigh * yLow);
  }
}
