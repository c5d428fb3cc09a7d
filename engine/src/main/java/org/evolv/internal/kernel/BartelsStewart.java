package org.evolv.internal.kernel;

import static org.evolv.internal.kernel.Schur.N;

import java.util.Arrays;

/**
 * Solves J X + X Jᵀ + D = 0 for a stable J of order up to 4 and a positive semidefinite D (Bartels
 * and Stewart 1972). With J = Q T Qᵀ the equation in Y = Qᵀ X Q is block triangular.
 *
 * <p>Rotations mix fast rows into slow ones, so on a stiff J the plain method can lose every digit.
 * Therefore J is scaled by the noise, and the answer is refined until each entry of the residual is
 * rounding beside that entry's own terms. If that fails, the ten distinct entries of X are
 * eliminated directly and held to the same test.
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

  /** An entry of the residual sums nine rounded terms. */
  private static final double BACKWARD_ERROR = 0x1p-48;

  /** A correlation this small is zero, whose own terms would otherwise allow no rounding at all. */
  private static final double NEGLIGIBLE = 1e-40;

  private static final double MAX_SENSITIVITY = 1e-3;
  private static final int MAX_REFINEMENTS = 8;

  private final Schur schur = new Schur();
  private final Elimination system = new Elimination();
  private final double[] unit = new double[N];
  private final double[] j = new double[N * N];
  private final double[] d = new double[N * N];
  private final double[] x = new double[N * N];
  private final double[] residual = new double[N * N];
  private final double[] terms = new double[N * N];
  private final double[] half = new double[N * N];
  private int n;

  /** Solves the equation. The three matrices are stored by rows of length {@code order}. */
  public Outcome solve(int order, double[] jacobian, double[] noise, double[] covariance) {
    n = order;
    for (int i = 0; i < n; i++) {
      // The standard deviation that the variable would have alone, as an exact power of two.
      double alone = Math.abs(noise[i * n + i] / jacobian[i * n + i]);
      unit[i] =
          alone > 0 && Double.isFinite(alone) ? Math.scalb(1.0, Math.getExponent(alone) / 2) : 1;
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        j[i * N + k] = schur.t[i * N + k] = jacobian[i * n + k] * unit[k] / unit[i];
        d[i * N + k] = noise[i * n + k] / (unit[i] * unit[k]);
      }
    }
    Outcome outcome =
        schur.decompose(n) && refine(true)
            ? Outcome.SOLVED
            : refine(false) ? Outcome.FELL_BACK : Outcome.UNSOLVABLE;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        covariance[i * n + k] =
            outcome == Outcome.UNSOLVABLE ? Double.NaN : x[i * N + k] * unit[i] * unit[k];
      }
    }
    return outcome;
  }

  private boolean refine(boolean bySchur) {
    Arrays.fill(x, 0);
    System.arraycopy(d, 0, residual, 0, N * N);
    for (int round = 0; round < MAX_REFINEMENTS; round++) {
      solveInPlace(residual, bySchur);
      for (int i = 0; i < n; i++) {
        for (int k = 0; k <= i; k++) {
          x[k * N + i] = x[i * N + k] += residual[i * N + k];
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
        double sum = d[i * N + k];
        double size = Math.abs(sum);
        for (int m = 0; m < n; m++) {
          double left = j[i * N + m] * x[m * N + k];
          double right = j[k * N + m] * x[m * N + i];
          sum += left + right;
          size += Math.abs(left) + Math.abs(right);
        }
        residual[i * N + k] = residual[k * N + i] = sum;
        terms[i * N + k] = terms[k * N + i] = i == k ? size : 0;
        double floor =
            NEGLIGIBLE
                * Math.abs(j[i * N + i] + j[k * N + k])
                * Math.sqrt(Math.abs(x[i * N + i] * x[k * N + k]));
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
      double response = terms[i * N + i];
      if (!(response >= 0 && response * BACKWARD_ERROR <= MAX_SENSITIVITY * x[i * N + i])) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a symmetric C by the solution of J X + X Jᵀ + C = 0. */
  private void solveInPlace(double[] c, boolean bySchur) {
    if (bySchur) {
      rotate(c, 1, N);
      backSubstitute(c);
      rotate(c, N, 1);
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
          sum += schur.q[i * rowStride + m * columnStride] * in[k * N + m];
        }
        out[i * N + k] = sum;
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
    return end > 1 && schur.t[(end - 1) * N + end - 2] != 0 ? end - 2 : end - 1;
  }

  /** The Sylvester equation of one block, with one, two or four unknowns. */
  private void solveBlock(double[] y, int rowStart, int rowEnd, int columnStart, int columnEnd) {
    double[] t = schur.t;
    int width = columnEnd - columnStart;
    system.reset((rowEnd - rowStart) * width);
    for (int i = rowStart, equation = 0; i < rowEnd; i++) {
      for (int k = columnStart; k < columnEnd; k++, equation++) {
        double known = y[i * N + k];
        for (int m = rowStart; m < n; m++) {
          if (m < rowEnd) {
            system.add(equation, equation + (m - i) * width, t[i * N + m]);
          } else {
            known += t[i * N + m] * y[m * N + k];
          }
        }
        for (int m = columnStart; m < n; m++) {
          if (m < columnEnd) {
            system.add(equation, equation + m - k, t[k * N + m]);
          } else {
            known += t[k * N + m] * y[i * N + m];
          }
        }
        system.setRightSide(equation, -known);
      }
    }
    system.solve();
    for (int i = rowStart, unknown = 0; i < rowEnd; i++) {
      for (int k = columnStart; k < columnEnd; k++) {
        y[i * N + k] = y[k * N + i] = system.solution(unknown++);
      }
    }
  }

  private void eliminate(double[] c) {
    system.reset(n * (n + 1) / 2);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        for (int m = 0; m < n; m++) {
          system.add(packed(i, k), packed(m, k), j[i * N + m]);
          system.add(packed(i, k), packed(m, i), j[k * N + m]);
        }
        system.setRightSide(packed(i, k), -c[i * N + k]);
      }
    }
    system.solve();
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        c[i * N + k] = system.solution(packed(i, k));
      }
    }
  }

  private static int packed(int i, int k) {
    return Math.max(i, k) * (Math.max(i, k) + 1) / 2 + Math.min(i, k);
  }
}
