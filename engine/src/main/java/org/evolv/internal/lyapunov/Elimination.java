package org.evolv.internal.lyapunov;

import java.util.Arrays;

/** Gaussian elimination with scaled partial pivoting. */
final class Elimination {
  /** An equation a row, with its right-hand side last. {@link #solve} leaves the solution there. */
  private final double[] rows;

  private final double[] weight;
  private int size;
  private int stride;

  Elimination(int mostUnknowns) {
    rows = new double[mostUnknowns * (mostUnknowns + 1)];
    weight = new double[mostUnknowns];
  }

  void reset(int unknowns) {
    size = unknowns;
    stride = size + 1;
    Arrays.fill(rows, 0, size * stride, 0);
  }

  void add(int row, int column, double value) {
    rows[row * stride + column] += value;
  }

  void setRightSide(int row, double value) {
    rows[row * stride + size] = value;
  }

  double solution(int unknown) {
    return rows[unknown * stride + size];
  }

  /** Solves in place. A singular system gives infinities or NaNs. */
  void solve() {
    for (int row = 0; row < size; row++) {
      double sum = 0;
      for (int column = 0; column < size; column++) {
        sum += Math.abs(rows[row * stride + column]);
      }
      weight[row] = 1 / sum;
    }
    for (int k = 0; k < size; k++) {
      pivot(k);
      for (int row = k + 1; row < size; row++) {
        double factor = rows[row * stride + k] / rows[k * stride + k];
        for (int column = k + 1; factor != 0 && column <= size; column++) {
          rows[row * stride + column] -= factor * rows[k * stride + column];
        }
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      double value = solution(row);
      for (int column = row + 1; column < size; column++) {
        value -= rows[row * stride + column] * solution(column);
      }
      setRightSide(row, value / rows[row * stride + row]);
    }
  }

  private void pivot(int k) {
    int best = k;
    for (int row = k + 1; row < size; row++) {
      if (Math.abs(rows[row * stride + k]) * weight[row]
          > Math.abs(rows[best * stride + k]) * weight[best]) {
        best = row;
      }
    }
    for (int column = k; best != k && column <= size; column++) {
      double held = rows[k * stride + column];
      rows[k * stride + column] = rows[best * stride + column];
      rows[best * stride + column] = held;
    }
    weight[best] = weight[k];
  }
}
