package org.evolv.internal.quasinewton;

/** A point with what the function does there. */
final class LinePoint {
  final double[] x;
  final double[] gradient;
  double value;
  int piece;

  /** How far along the present line it lies, and the function's slope along that line. */
  double length;

  double slope;

  LinePoint(int dimension) {
    x = new double[dimension];
    gradient = new double[dimension];
  }

  void copy(LinePoint other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.gradient, 0, gradient, 0, x.length);
    value = other.value;
    piece = other.piece;
    length = other.length;
    slope = other.slope;
  }
}
