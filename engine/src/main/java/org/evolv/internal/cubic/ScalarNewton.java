package org.evolv.internal.cubic;

/** Newton's method on one root after another. */
final class ScalarNewton implements Newton {
  @Override
  public void converge(OuterRoots roots) {
    for (int k = 0; k < roots.size; k++) {
      if (roots.moving[k] > 0) {
        roots.x[k] = converge(roots.a[k], roots.b[k], roots.c[k], roots.d[k], roots.x[k]);
      }
    }
  }

  private static double converge(double a, double b, double c, double d, double start) {
    double x = start;
    for (int n = 0; n < MAX_STEPS; n++) {
      double slope = (3 * a * x + 2 * b) * x + c;
      if (!(slope > 0)) {
        break;
      }
      double step = value(a, b, c, d, x) / slope;
      // A step that cancels most of x is taken in the form that has the cancellation done.
      x =
          Math.abs(x - step) < CANCELLING * Math.abs(x)
              ? ((2 * a * x + b) * x * x - d) / slope
              : x - step;
      if (Math.abs(step) <= SETTLED * Math.abs(x)) {
        break;
      }
    }
    return x;
  }

  /** Horner's rule, repeated with its rounding errors carried along where they could matter. */
  static double value(double a, double b, double c, double d, double x) {
    double plain = ((a * x + b) * x + c) * x + d;
    double size = Math.abs(x);
    if (Math.abs(plain)
        > TRUSTED * (((a * size + Math.abs(b)) * size + Math.abs(c)) * size + Math.abs(d))) {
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
