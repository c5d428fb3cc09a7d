package org.evolv.internal.lyapunov;

import java.util.Optional;
import org.evolv.internal.tape.RecordedLu;
import org.evolv.internal.tape.Tape;

/**
 * Records the solution of J X + X Jᵀ + D = 0 for J = diag(r) (E − 1) with a sparse E, and a
 * diagonal D = 2 diag(r) diag(d). Dividing each equation by r_i + r_k leaves terms of moderate size
 * however far the rates r lie apart:
 *
 * <pre>X_ik = w_ik P_ik + w_ki P_ki + δ_ik d_i,   P = E X,   w_ik = r_i / (r_i + r_k)</pre>
 *
 * The distinct entries are eliminated without pivoting, so the caller must doubt an answer that is
 * nearly singular.
 */
public final class SparseLyapunov {
  /** The derivatives of some quantity by each ln r, by each entry of E, and by each d. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Adjoint(int[] byLogRate, int[][] byElasticity, int[] byNoise) {}

  private final Tape tape;
  private final int n;
  private final int[][] e;
  private final int[][] w;
  private final RecordedLu factors;
  private final int[] x;

  private SparseLyapunov(Tape tape, int[][] e, int[][] w, RecordedLu factors, int[] d) {
    this.tape = tape;
    n = d.length;
    this.e = e;
    this.w = w;
    this.factors = factors;
    x = factors.solve(onDiagonal(d));
  }

  /**
   * Records the solution, unless the tape would grow beyond this many values. An entry of E that is
   * always zero must be {@link Tape#ZERO}.
   */
  public static Optional<SparseLyapunov> within(
      int mostValues, Tape tape, int[] r, int[][] e, int[] d) {
    int n = r.length;
    int[][] w = new int[n][n];
    int[][] rows = new int[packed(n, 0)][packed(n, 0)];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        rows[packed(i, k)][packed(i, k)] = Tape.ONE;
      }
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        w[i][k] = i == k ? Tape.ONE : tape.over(r[i], tape.add(r[i], r[k]));
        int[] row = rows[packed(i, k)];
        for (int m = 0; m < n; m++) {
          row[packed(m, k)] = tape.minus(row[packed(m, k)], w[i][k], e[i][m]);
        }
      }
    }
    return RecordedLu.within(mostValues, tape, rows)
        .map(factors -> new SparseLyapunov(tape, e, w, factors, d));
  }

  private static int packed(int i, int k) {
    return Math.max(i, k) * (Math.max(i, k) + 1) / 2 + Math.min(i, k);
  }

  private int[] onDiagonal(int[] values) {
    int[] all = new int[packed(n, 0)];
    for (int i = 0; i < n; i++) {
      all[packed(i, i)] = values[i];
    }
    return all;
  }

  /** Returns an entry of X. */
  public int entry(int i, int k) {
    return x[packed(i, k)];
  }

  /**
   * Records the derivatives of Σ weight_i X_ii. One transposed solve gives the multiplier λ of each
   * equation, and they are those of λ times the equations' right-hand sides at a constant X.
   */
  public Adjoint adjoint(int[] weights) {
    int[] lambda = factors.solveTransposed(onDiagonal(weights));
    Adjoint adjoint = new Adjoint(new int[n], new int[n][n], new int[n]);
    for (int i = 0; i < n; i++) {
      adjoint.byNoise[i] = lambda[packed(i, i)];
      for (int k = 0; k < n; k++) {
        int byProduct = tape.times(lambda[packed(i, k)], w[i][k]);
        for (int m = 0; m < n; m++) {
          adjoint.byElasticity[i][m] =
              e[i][m] == Tape.ZERO
                  ? Tape.ZERO
                  : tape.plus(adjoint.byElasticity[i][m], byProduct, entry(m, k));
        }
        if (k < i) {
          // dw_ik / d ln r_i = w_ik w_ki, and w_ki changes by as much the other way.
          int weight = tape.times(byProduct, w[k][i]);
          int gap = product(i, k);
          for (int m = 0; m < n; m++) {
            gap = tape.minus(gap, e[k][m], entry(m, i));
          }
          adjoint.byLogRate[i] = tape.plus(adjoint.byLogRate[i], weight, gap);
          adjoint.byLogRate[k] = tape.minus(adjoint.byLogRate[k], weight, gap);
        }
      }
    }
    return adjoint;
  }

  private int product(int i, int k) {
    int sum = Tape.ZERO;
    for (int m = 0; m < n; m++) {
      sum = tape.plus(sum, e[i][m], entry(m, k));
    }
    return sum;
  }

  /**
   * Records the pivots of some variables' part of X, each over its diagonal entry. If they include
   * all that lie on or above a loop, J is stable exactly if these and their diagonal are positive.
   */
  public int[] relativePivots(int[] variables) {
    int count = variables.length;
    int[][] rest = new int[count][count];
    for (int at = 0; at < count * count; at++) {
      rest[at / count][at % count] = entry(variables[at / count], variables[at % count]);
    }
    int[] pivots = new int[count];
    for (int p = 0; p < count; p++) {
      pivots[p] = p == 0 ? Tape.ONE : tape.over(rest[p][p], entry(variables[p], variables[p]));
      for (int i = p + 1; i < count; i++) {
        int factor = tape.over(rest[i][p], rest[p][p]);
        for (int k = p + 1; k <= i; k++) {
          rest[i][k] = tape.minus(rest[i][k], factor, rest[k][p]);
        }
      }
    }
    return pivots;
  }
}
