package org.evolv.internal.cubic;

import org.evolv.internal.simd.Lanes;

/** Roots that lie beyond a critical point of their cubic a x³ + b x² + c x + d, a root a lane. */
final class OuterRoots {
  final double[] a;
  final double[] b;
  final double[] c;
  final double[] d;

  /** A bound outside the root, until {@link Newton} has taken it there. */
  final double[] x;

  /** 1 where x has yet to reach its root, and 0 elsewhere. */
  final double[] moving;

  /** The vector twin's value of each cubic at x, and the error of its plain arithmetic. */
  final double[] value;

  final double[] error;
  int size;

  OuterRoots(int capacity) {
    int length = Lanes.padded(capacity);
    a = new double[length];
    b = new double[length];
    c = new double[length];
    d = new double[length];
    x = new double[length];
    moving = new double[length];
    value = new double[length];
    error = new double[length];
  }

  /**
   * Adds the root on one side of a point beyond which the cubic is monotone and convex.
   *
   * @param height the cubic's value at the point
   * @param side −1 for the root below the point, and 1 for the one above
   */
  void add(double a, double b, double c, double d, double from, double height, int side) {
    this.a[size] = a;
    this.b[size] = b;
    this.c[size] = c;
    this.d[size] = d;
    // Each term of the Taylor series at the point bounds the distance on its own.
    double gap = Math.abs(height);
    double distance = Math.scalb(1.0, Math.floorDiv(Math.getExponent(gap), 3) + 1);
    distance = Math.min(distance, Math.sqrt(gap / Math.abs(3 * a * from + b)));
    x[size] = height == 0 ? from : from + side * Math.max(distance * 1.01, 4 * Math.ulp(from));
    moving[size++] = height == 0 ? 0 : 1;
  }
}
