package org.evolv.internal.kernel;

import java.util.Arrays;

/** Gaussian elimination with scaled partial pivoting, for up to ten unknowns. */
final class Elimination {
  static final int STRIDE = 11;

  /**
   * Rows of {@link #STRIDE}, the right-hand side last. {@link #solve} leaves the solution there.
   */
  private final double[] rows = new double[STRIDE * (STRIDE - 1)];

  private final double[] weight = new double[STRIDE];
  private int size;

  void reset(int unknowns) {
    size = unknowns;
    Arrays.fill(rows, 0, size * STRIDE, 0);
  }

  void add(int row, int column, double value) {
    rows[row * STRIDE + column] += value;
  }

  void setRightSide(int row, double value) {
    rows[row * STRIDE + size] = value;
  }

  double solution(int unknown) {
    return rows[unknown * STRIDE + size];
  }

  /** Solves in place. A singular system gives infinities or NaNs. */
  void solve() {
    for (int row = 0; row < size; row++) {
      double sum = 0;
      for (int column = 0; column < size; column++) {
        sum += Math.abs(rows[row * STRIDE + column]);
      }
      weight[row] = 1 / sum;
    }
    for (int k = 0; k < size; k++) {
      pivot(k);
      for (int row = k + 1; row < size; row++) {
        double factor = rows[row * STRIDE + k] / rows[k * STRIDE + k];
        for (int column = k + 1; factor != 0 && column <= size; column++) {
          rows[row * STRIDE + column] -= factor * rows[k * STRIDE + column];
        }
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      double value = solution(row);
      for (int column = row + 1; column < size; column++) {
        value -= rows[row * STRIDE + column] * solution(column);
      }
      setRightSide(row, value / rows[row * STRIDE + row]);
    }
  }

  private void pivot(int k) {
    int best = k;
    for (int row = k + 1; row < size; row++) {
      if (Math.abs(rows[row * STRIDE + k]) * weight[row]
          > Math.abs(rows[best * STRIDE + k]) * weight[best]) {
        best = row;
      }
    }
    for (int column = k; best != k && column <= size; column++) {
      double held = rows[k * STRIDE + column];
      rows[k * STRIDE + column] = rows[best * STRIDE + column];
      rows[best * STRIDE + column] = held;
    }
    weight[best] = weight[k];
  }
}
