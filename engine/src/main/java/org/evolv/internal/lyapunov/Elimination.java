package org.evolv.internal.lyapunov;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/** A small dense matrix and its factors, by Gaussian elimination with scaled partial pivoting. */
public final class Elimination {
  /** The matrix by rows, until it is factored. */
  public final double[] entries;

  private final double[] weight;
  private final int[] swapped;
  private int n;

  /** Makes a matrix of zeros. */
  public Elimination(int order) {
    n = order;
    entries = new double[n * n];
    weight = new double[n];
    swapped = new int[n];
  }

  /** Becomes a matrix of zeros, of at most the first order. */
  void reset(int order) {
    n = order;
    Arrays.fill(entries, 0, n * n, 0);
  }

  void add(int row, int column, double value) {
    entries[row * n + column] += value;
  }

  /**
   * Factors it in place, and returns the sign of its determinant. If that is 0, solutions are
   * infinite or NaN.
   */
  public int factor() {
    for (int row = 0; row != n && n > 1; row++) {
      double sum = 0;
      for (int column = 0; column != n; column++) {
        sum += Math.abs(entries[row * n + column]);
      }
      weight[row] = 1 / sum;
    }
    int sign = 1;
    for (int k = 0; k != n; k++) {
      pivot(k);
      double pivot = entries[k * n + k];
      sign *= !(Math.abs(pivot) > 0) ? 0 : (pivot < 0) == (swapped[k] != k) ? 1 : -1;
      for (int row = k + 1; row != n; row++) {
        double factor = entries[row * n + k] /= pivot;
        for (int column = k + 1; factor != 0 && column != n; column++) {
          entries[row * n + column] -= factor * entries[k * n + column];
        }
      }
    }
    return sign;
  }

  private void pivot(int k) {
    int best = k;
    for (int row = k + 1; row != n; row++) {
      if (Math.abs(entries[row * n + k]) * weight[row]
          > Math.abs(entries[best * n + k]) * weight[best]) {
        best = row;
      }
    }
    for (int column = 0; best != k && column != n; column++) {
      DoubleArrays.swap(entries, k * n + column, best * n + column);
    }
    swapped[k] = best;
    weight[best] = weight[k];
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] b) {
    for (int row = 0; row != n; row++) {
      DoubleArrays.swap(b, row, swapped[row]);
      for (int column = 0; column != row; column++) {
        b[row] -= entries[row * n + column] * b[column];
      }
    }
    for (int row = n - 1; row >= 0; row--) {
      for (int column = row + 1; column != n; column++) {
        b[row] -= entries[row * n + column] * b[column];
      }
      b[row] /= entries[row * n + row];
    }
  }
}
