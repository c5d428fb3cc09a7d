package org.evolv.internal.tape;

import java.util.Arrays;
import java.util.Optional;

/**
 * Records the factors of a sparse square matrix. The unknowns are eliminated in the order that
 * makes the least fill at each step (Markowitz 1957). There is no pivoting, so the caller needs a
 * check of its own on an answer.
 */
public final class RecordedLu {
  private final Tape tape;
  private final int n;

  /** The entries of U, and in the place of each that was eliminated, its row's multiplier. */
  private final int[][] entries;

  private final int[] order;
  private final int[] inverse;

  private RecordedLu(Tape tape, int[][] matrix) {
    this.tape = tape;
    n = matrix.length;
    entries = new int[n][];
    Arrays.setAll(entries, row -> matrix[row].clone());
    order = new int[n];
    inverse = new int[n];
  }

  /** Factors a matrix. An entry that is always zero must be {@link Tape#ZERO}. */
  public static RecordedLu of(Tape tape, int[][] matrix) {
    return within(Integer.MAX_VALUE, tape, matrix).orElseThrow();
  }

  /** Factors a matrix, unless the tape would grow beyond this many values. */
  public static Optional<RecordedLu> within(int mostValues, Tape tape, int[][] matrix) {
    RecordedLu lu = new RecordedLu(tape, matrix);
    boolean[] done = new boolean[lu.n];
    for (int step = 0; step < lu.n && tape.size() <= mostValues; step++) {
      lu.order[step] = lu.cheapest(done);
      lu.eliminate(lu.order[step], done);
    }
    return tape.size() <= mostValues ? Optional.of(lu) : Optional.empty();
  }

  private int cheapest(boolean[] done) {
    int[] inRow = new int[n];
    int[] inColumn = new int[n];
    for (int row = 0; row < n; row++) {
      for (int column = 0; !done[row] && column < n; column++) {
        if (entries[row][column] != Tape.ZERO && row != column && !done[column]) {
          inRow[row]++;
          inColumn[column]++;
        }
      }
    }
    int best = -1;
    for (int k = 0; k < n; k++) {
      if (!done[k] && (best < 0 || inRow[k] * inColumn[k] < inRow[best] * inColumn[best])) {
        best = k;
      }
    }
    return best;
  }

  private void eliminate(int pivot, boolean[] done) {
    done[pivot] = true;
    inverse[pivot] = tape.over(Tape.ONE, entries[pivot][pivot]);
    for (int row = 0; row < n; row++) {
      if (!done[row] && entries[row][pivot] != Tape.ZERO) {
        int multiplier = tape.times(entries[row][pivot], inverse[pivot]);
        entries[row][pivot] = multiplier;
        for (int column = 0; column < n; column++) {
          if (!done[column]) {
            entries[row][column] =
                tape.minus(entries[row][column], multiplier, entries[pivot][column]);
          }
        }
      }
    }
  }

  /** Returns the product of the pivots. */
  public int determinant() {
    int product = Tape.ONE;
    for (int k = 0; k < n; k++) {
      product = tape.times(product, entries[k][k]);
    }
    return product;
  }

  /** Returns the lowest pivot. */
  public int lowestPivot() {
    int lowest = n == 0 ? Tape.ONE : entries[0][0];
    for (int k = 1; k < n; k++) {
      lowest = tape.min(lowest, entries[k][k]);
    }
    return lowest;
  }

  /** Returns the x with A x = b. */
  public int[] solve(int[] b) {
    return substitute(b, false);
  }

  /** Returns the x with Aᵀ x = b, from the same factors. */
  public int[] solveTransposed(int[] b) {
    return substitute(b, true);
  }

  private int[] substitute(int[] b, boolean transposed) {
    int[] x = b.clone();
    for (int step = 0; step < n; step++) {
      reduce(x, order[step], 0, step, transposed);
      x[order[step]] = tape.times(x[order[step]], transposed ? inverse[order[step]] : Tape.ONE);
    }
    for (int step = n - 1; step >= 0; step--) {
      reduce(x, order[step], step + 1, n, transposed);
      x[order[step]] = tape.times(x[order[step]], transposed ? Tape.ONE : inverse[order[step]]);
    }
    return x;
  }

  /** Takes the unknowns of some steps off one equation. */
  private void reduce(int[] x, int k, int from, int to, boolean transposed) {
    for (int step = from; step < to; step++) {
      int other = order[step];
      x[k] = tape.minus(x[k], transposed ? entries[other][k] : entries[k][other], x[other]);
    }
  }
}
