package org.evolv.internal.lyapunov;

import java.util.Arrays;

/**
 * Solves J X + X Jᵀ + D = 0 for a stable J and a positive semidefinite D (Bartels and Stewart
 * 1972). With J = Q T Qᵀ the equation in Y = Qᵀ X Q is block triangular.
 *
 * <p>Rotations mix fast rows into slow ones, so on a stiff J the plain method can lose every digit.
 * Therefore J is scaled by the noise, and the answer is refined until each entry of the residual is
 * rounding beside that entry's own terms. If that fails, the distinct entries of X are eliminated
 * directly and held to the same test.
 */
public final class BartelsStewart {
  /** How a solve ended. */
  public enum Outcome {
    /** The Schur form gave the answer. */
    SOLVED,
    /** Direct elimination gave it. */
    FELL_BACK,
    /** There is no covariance, or rounding in J would change it by over 0.1%. X is then NaN. */
    UNSOLVABLE
  }

  /** An entry of the residual sums 2n + 1 rounded terms: 32 roundings suit n up to 15. */
  private static final double BACKWARD_ERROR = 0x1p-48;

  /** A correlation this small is zero, whose own terms would otherwise allow no rounding at all. */
  private static final double NEGLIGIBLE = 1e-40;

  private static final double MAX_SENSITIVITY = 1e-3;
  private static final int MAX_REFINEMENTS = 8;

  private final int n;
  private final Schur schur;
  private final Elimination system;
  private final double[] unit;
  private final double[] j;
  private final double[] d;
  private final double[] x;
  private final double[] residual;
  private final double[] terms;
  private final double[] half;

  /** Makes a workspace for matrices of this order. */
  public BartelsStewart(int order) {
    n = order;
    schur = new Schur(n);
    // A block of the Schur form has up to four unknowns.
    system = new Elimination(Math.max(4, n * (n + 1) / 2));
    unit = new double[n];
    j = new double[n * n];
    d = new double[n * n];
    x = new double[n * n];
    residual = new double[n * n];
    terms = new double[n * n];
    half = new double[n * n];
  }

  /** Solves the equation. The three matrices are stored by rows. */
  public Outcome solve(double[] jacobian, double[] noise, double[] covariance) {
    for (int i = 0; i < n; i++) {
      // The standard deviation that the variable would have alone, as an exact power of two.
      double alone = Math.abs(noise[i * n + i] / jacobian[i * n + i]);
      unit[i] =
          alone > 0 && Double.isFinite(alone) ? Math.scalb(1.0, Math.getExponent(alone) / 2) : 1;
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        j[i * n + k] = schur.t[i * n + k] = jacobian[i * n + k] * unit[k] / unit[i];
        d[i * n + k] = noise[i * n + k] / (unit[i] * unit[k]);
      }
    }
    Outcome outcome =
        schur.decompose() && refine(true)
            ? Outcome.SOLVED
            : refine(false) ? Outcome.FELL_BACK : Outcome.UNSOLVABLE;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        covariance[i * n + k] =
            outcome == Outcome.UNSOLVABLE ? Double.NaN : x[i * n + k] * unit[i] * unit[k];
      }
    }
    return outcome;
  }

  private boolean refine(boolean bySchur) {
    Arrays.fill(x, 0);
    System.arraycopy(d, 0, residual, 0, n * n);
    for (int round = 0; round < MAX_REFINEMENTS; round++) {
      solveInPlace(residual, bySchur);
      for (int i = 0; i < n; i++) {
        for (int k = 0; k <= i; k++) {
          x[k * n + i] = x[i * n + k] += residual[i * n + k];
        }
      }
      if (residualIsRounding()) {
        return isCovariance(bySchur);
      }
    }
    return false;
  }

  private boolean residualIsRounding() {
    boolean rounding = true;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        double sum = d[i * n + k];
        double size = Math.abs(sum);
        for (int m = 0; m < n; m++) {
          double left = j[i * n + m] * x[m * n + k];
          double right = j[k * n + m] * x[m * n + i];
          sum += left + right;
          size += Math.abs(left) + Math.abs(right);
        }
        residual[i * n + k] = residual[k * n + i] = sum;
        terms[i * n + k] = terms[k * n + i] = i == k ? size : 0;
        double floor =
            NEGLIGIBLE
                * Math.abs(j[i * n + i] + j[k * n + k])
                * Math.sqrt(Math.abs(x[i * n + i] * x[k * n + k]));
        rounding &= Math.abs(sum) <= BACKWARD_ERROR * size + floor && Double.isFinite(size);
      }
    }
    return rounding;
  }

  /**
   * Feeds the equation's own rounding back in as noise. The response must be small beside X, and
   * both must have variances that are not negative.
   */
  private boolean isCovariance(boolean bySchur) {
    solveInPlace(terms, bySchur);
    for (int i = 0; i < n; i++) {
      double response = terms[i * n + i];
      if (!(response >= 0 && response * BACKWARD_ERROR <= MAX_SENSITIVITY * x[i * n + i])) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a symmetric C by the solution of J X + X Jᵀ + C = 0. */
  private void solveInPlace(double[] c, boolean bySchur) {
    if (bySchur) {
      rotate(c, 1, n);
      backSubstitute(c);
      rotate(c, n, 1);
    } else {
      eliminate(c);
    }
  }

  /** Replaces C by P C Pᵀ, where P is Q or Qᵀ according to the strides. */
  private void rotate(double[] c, int rowStride, int columnStride) {
    multiplyTransposed(c, half, rowStride, columnStride);
    multiplyTransposed(half, c, rowStride, columnStride);
  }

  private void multiplyTransposed(double[] in, double[] out, int rowStride, int columnStride) {
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        double sum = 0;
        for (int m = 0; m < n; m++) {
          sum += schur.q[i * rowStride + m * columnStride] * in[k * n + m];
        }
        out[i * n + k] = sum;
      }
    }
  }

  /** Solves T Y + Y Tᵀ + C = 0 block by block from the bottom right, overwriting C. */
  private void backSubstitute(double[] y) {
    for (int rowEnd = n; rowEnd > 0; rowEnd = blockStart(rowEnd)) {
      for (int columnEnd = rowEnd; columnEnd > 0; columnEnd = blockStart(columnEnd)) {
        solveBlock(y, blockStart(rowEnd), rowEnd, blockStart(columnEnd), columnEnd);
      }
    }
  }

  private int blockStart(int end) {
    return end > 1 && schur.t[(end - 1) * n + end - 2] != 0 ? end - 2 : end - 1;
  }

  /** The Sylvester equation of one block, with one, two or four unknowns. */
  private void solveBlock(double[] y, int rowStart, int rowEnd, int columnStart, int columnEnd) {
    double[] t = schur.t;
    int width = columnEnd - columnStart;
    system.reset((rowEnd - rowStart) * width);
    for (int i = rowStart, equation = 0; i < rowEnd; i++) {
      for (int k = columnStart; k < columnEnd; k++, equation++) {
        double known = y[i * n + k];
        for (int m = rowStart; m < n; m++) {
          if (m < rowEnd) {
            system.add(equation, equation + (m - i) * width, t[i * n + m]);
          } else {
            known += t[i * n + m] * y[m * n + k];
          }
        }
        for (int m = columnStart; m < n; m++) {
          if (m < columnEnd) {
            system.add(equation, equation + m - k, t[k * n + m]);
          } else {
            known += t[k * n + m] * y[i * n + m];
          }
        }
        system.setRightSide(equation, -known);
      }
    }
    system.solve();
    for (int i = rowStart, unknown = 0; i < rowEnd; i++) {
      for (int k = columnStart; k < columnEnd; k++) {
        y[i * n + k] = y[k * n + i] = system.solution(unknown++);
      }
    }
  }

  private void eliminate(double[] c) {
    system.reset(n * (n + 1) / 2);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        for (int m = 0; m < n; m++) {
          system.add(packed(i, k), packed(m, k), j[i * n + m]);
          system.add(packed(i, k), packed(m, i), j[k * n + m]);
        }
        system.setRightSide(packed(i, k), -c[i * n + k]);
      }
    }
    system.solve();
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        c[i * n + k] = system.solution(packed(i, k));
      }
    }
  }

  private static int packed(int i, int k) {
    return Math.max(i, k) * (Math.max(i, k) + 1) / 2 + Math.min(i, k);
  }
}
