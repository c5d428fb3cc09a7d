package org.evolv.internal.lyapunov;

import java.util.Arrays;

/**
 * The real Schur form A = Q T Qᵀ of a square matrix: reduction to Hessenberg form, then Francis's
 * double-shift QR steps until only 1×1 and 2×2 blocks remain on the diagonal. Matrices are stored
 * by rows.
 */
final class Schur {

  /** A block converges in about four steps; LAPACK allows 30 an eigenvalue. */
  private static final int STEPS_AN_EIGENVALUE = 30;

  private static final double EPSILON = 0x1p-52;

  /** Holds A before {@link #decompose} and T after. */
  final double[] t;

  final double[] q;
  private final double[] v;
  private final int n;

  Schur(int order) {
    n = order;
    t = new double[n * n];
    q = new double[n * n];
    v = new double[n];
  }

  /** Returns whether the iteration converged. */
  boolean decompose() {
    Arrays.fill(q, 0);
    for (int i = 0; i < n; i++) {
      q[i * n + i] = 1;
    }
    for (int column = 0; column < n - 2; column++) {
      clearBelow(column, n - 1);
    }
    int last = n - 1;
    for (int steps = 1; last > 1; steps++) {
      int first = last;
      while (first > 0 && !deflate(first)) {
        first--;
      }
      if (last - first < 2) {
        last = first - 1;
      } else if (steps > STEPS_AN_EIGENVALUE * n) {
        return false;
      } else {
        francisStep(first, last, steps % 10 == 0);
      }
    }
    return true;
  }

  /** Zeroes the row's subdiagonal entry if it is negligible beside its neighbours. */
  private boolean deflate(int row) {
    int diagonal = row * n + row;
    if (Math.abs(t[diagonal - 1])
        > EPSILON * (Math.abs(t[diagonal]) + Math.abs(t[diagonal - n - 1]))) {
      return false;
    }
    t[diagonal - 1] = 0;
    return true;
  }

  /** Starts from the first column of (T − s₁)(T − s₂) and chases the bulge down the block. */
  private void francisStep(int first, int last, boolean exceptional) {
    int end = last * n + last;
    double trace = t[end - n - 1] + t[end];
    double determinant = t[end - n - 1] * t[end] - t[end - n] * t[end - 1];
    if (exceptional) {
      // An arbitrary shift breaks the cycle that a permutation matrix falls into.
      double shift = t[end] + 0.75 * (Math.abs(t[end - 1]) + Math.abs(t[end - n - 2]));
      trace = 2 * shift;
      determinant = shift * shift;
    }
    int top = first * n + first;
    v[first] = t[top] * (t[top] - trace) + t[top + 1] * t[top + n] + determinant;
    v[first + 1] = t[top + n] * (t[top] + t[top + n + 1] - trace);
    v[first + 2] = t[top + n] * t[top + 2 * n + 1];
    reflect(first, first + 2);
    for (int column = first; column < last - 1; column++) {
      clearBelow(column, last);
    }
  }

  private void clearBelow(int column, int last) {
    for (int row = column + 1; row <= last; row++) {
      v[row] = t[row * n + column];
    }
    reflect(column + 1, last);
    for (int row = column + 2; row <= last; row++) {
      t[row * n + column] = 0;
    }
  }

  /**
   * Applies, as a similarity, the Householder reflection that maps v[from..to] onto its first axis.
   */
  private void reflect(int from, int to) {
    double tail = 0;
    for (int i = from + 1; i <= to; i++) {
      tail += v[i] * v[i];
    }
    if (tail == 0) {
      return;
    }
    double norm = Math.copySign(Math.sqrt(tail + v[from] * v[from]), v[from]);
    v[from] += norm;
    double beta = 1 / (norm * v[from]);
    for (int k = 0; k < n; k++) {
      mirror(t, k, n, from, to, beta);
    }
    for (int k = 0; k < n; k++) {
      mirror(t, k * n, 1, from, to, beta);
      mirror(q, k * n, 1, from, to, beta);
    }
  }

  private void mirror(double[] matrix, int offset, int stride, int from, int to, double beta) {
    double dot = 0;
    for (int i = from; i <= to; i++) {
      dot += v[i] * matrix[offset + i * stride];
    }
    for (int i = from; i <= to; i++) {
      matrix[offset + i * stride] -= beta * dot * v[i];
    }
  }
}
