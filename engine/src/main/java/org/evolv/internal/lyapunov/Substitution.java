package org.evolv.internal.lyapunov;

import java.util.Arrays;

/** Solves T Y + Y Tᵀ + C = 0 for a Schur form T, block by block from the bottom right. */
final class Substitution {
  private final int n;
  private final Schur schur;
  private final double[] t;
  private final Elimination system = new Elimination(4);
  private final double[] unknowns = new double[4];

  Substitution(int order, Schur schur) {
    n = order;
    this.schur = schur;
    t = schur.t;
  }

  /** Writes Y for a symmetric C. A singular equation gives infinities or NaNs. */
  void solve(double[] c, double[] y) {
    Arrays.fill(y, 0);
    for (int bottom = n - 1; bottom >= 0; ) {
      int i = schur.blockStart(bottom);
      for (int right = bottom; right >= 0; ) {
        int k = schur.blockStart(right);
        if (i == bottom && k == right) {
          set(y, i, k, known(c, y, i, k) * (-1 / (t[i * n + i] + t[k * n + k])));
        } else if (i == bottom || k == right) {
          solvePair(c, y, i == bottom ? k : i, i == bottom ? i : k);
        } else if (i == k) {
          solveDiagonal(c, y, i);
        } else {
          solveFour(c, y, i, k);
        }
        right = k - 1;
      }
      bottom = i - 1;
    }
  }

  /** An entry's equation without its unknowns. Those are still zero in Y, so whole rows serve. */
  private double known(double[] c, double[] y, int i, int k) {
    return c[i * n + k] + Rows.dot(n, t, i * n, y, k * n) + Rows.dot(n, t, k * n, y, i * n);
  }

  private void set(double[] y, int i, int k, double value) {
    y[i * n + k] = y[k * n + i] = value;
  }

  /** (A + λ) y + r = 0 for the 2×2 block A at i and the eigenvalue λ at k, by Cramer's rule. */
  private void solvePair(double[] c, double[] y, int i, int k) {
    int at = i * n + i;
    double upper = t[at] + t[k * n + k];
    double lower = t[at + n + 1] + t[k * n + k];
    double scale = -1 / (upper * lower - t[at + 1] * t[at + n]);
    double r0 = known(c, y, i, k);
    double r1 = known(c, y, i + 1, k);
    set(y, i, k, (lower * r0 - t[at + 1] * r1) * scale);
    set(y, i + 1, k, (upper * r1 - t[at + n] * r0) * scale);
  }

  /** A Y + Y Aᵀ + R = 0 for a 2×2 block: Y = −(R det A + B R Bᵀ) / (2 tr A det A), B = adj A. */
  private void solveDiagonal(double[] c, double[] y, int i) {
    int at = i * n + i;
    double a00 = t[at];
    double a01 = t[at + 1];
    double a10 = t[at + n];
    double a11 = t[at + n + 1];
    double determinant = a00 * a11 - a01 * a10;
    double scale = -0.5 / ((a00 + a11) * determinant);
    double r00 = known(c, y, i, i);
    double r01 = known(c, y, i + 1, i);
    double r11 = known(c, y, i + 1, i + 1);
    y[at] = ((determinant + a11 * a11) * r00 - 2 * a11 * a01 * r01 + a01 * a01 * r11) * scale;
    set(y, i + 1, i, (2 * a00 * a11 * r01 - a11 * a10 * r00 - a00 * a01 * r11) * scale);
    y[at + n + 1] =
        ((determinant + a00 * a00) * r11 - 2 * a00 * a10 * r01 + a10 * a10 * r00) * scale;
  }

  /** The Sylvester equation of two 2×2 blocks. Unknown 2p + r is Y's entry (i + p, k + r). */
  private void solveFour(double[] c, double[] y, int i, int k) {
    system.reset(4);
    for (int p = 0; p < 2; p++) {
      for (int r = 0; r < 2; r++) {
        for (int m = 0; m < 2; m++) {
          system.add(2 * p + r, 2 * m + r, t[(i + p) * n + i + m]);
          system.add(2 * p + r, 2 * p + m, t[(k + r) * n + k + m]);
        }
        unknowns[2 * p + r] = -known(c, y, i + p, k + r);
      }
    }
    system.factor();
    system.solve(unknowns);
    for (int unknown = 0; unknown < 4; unknown++) {
      set(y, i + unknown / 2, k + unknown % 2, unknowns[unknown]);
    }
  }
}
