package org.evolv.internal.simplex;

import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * Nelder–Mead minimization with the steps of MATLAB's {@code fminsearch} (Lagarias et al. 1998).
 *
 * <p>The caller drives it: evaluate {@link #trial}, {@link #tell} the value, repeat while it is
 * running. That lets one thread advance many simplexes through one batch of evaluations. An
 * infinite or NaN value ranks worst.
 */
public final class Simplex {
  /** Whether the simplex goes on, and otherwise why not. */
  public enum Status {
    RUNNING,
    CONVERGED,
    BUDGET
  }

  private enum Move {
    BUILD,
    REFLECT,
    EXPAND,
    CONTRACT_OUTSIDE,
    CONTRACT_INSIDE
  }

  /**
   * The running mean of the vertices is summed anew this often, before its rounding can build up.
   */
  private static final int REFRESH = 128;

  private final Mover mover;
  private final int n;
  private final int budget;
  private final double toleranceX;
  private final double toleranceF;

  /** The n + 1 vertices and two spare rows for trials. {@code order} lists the rows, best first. */
  private final double[][] rows;

  private final int[] order;
  private final double[] values;
  private final double[] mean;

  /** A vertex's share in the mean, 1 / (n + 1), and the factor (n + 1) / n. */
  private final double share;

  private final double stretch;

  private Move move = Move.BUILD;
  private Status status = Status.BUDGET;

  /** The place in {@code order} of the point being evaluated. */
  private int pending;

  private double reflected;
  private int evaluations;
  private int iterations;

  /** Whether the simplex has yet to get all its vertices inside the domain. */
  private boolean straddling;

  /** Whether it got them inside only by shrinking to a point, which is no sign of a minimum. */
  private boolean collapsed;

  /** Makes a workspace for a dimension and a stopping rule. */
  public Simplex(Kernel kernel, int dimension, int budget, double toleranceX, double toleranceF) {
    mover = Mover.of(kernel);
    n = dimension;
    this.budget = budget;
    this.toleranceX = toleranceX;
    this.toleranceF = toleranceF;
    rows = new double[n + 3][Lanes.padded(n)];
    order = new int[n + 3];
    values = new double[n + 1];
    mean = new double[Lanes.padded(n)];
    share = 1.0 / (n + 1);
    stretch = (n + 1.0) / n;
  }

  /** Begins at a point, moving each coordinate in turn to its {@link #usualVertex}. */
  public void begin(double[] start) {
    System.arraycopy(start, 0, rows[0], 0, n);
    for (int k = 0; k < n; k++) {
      System.arraycopy(rows[0], 0, rows[k + 1], 0, n);
      rows[k + 1][k] = usualVertex(rows[0][k]);
    }
    reset();
  }

  /** Returns a coordinate scaled by 1.05, or 0.00025 for a zero. */
  public static double usualVertex(double x) {
    return x == 0 ? 0.00025 : 1.05 * x;
  }

  /** Begins with these n + 1 vertices. */
  public void begin(double[][] vertices) {
    for (int j = 0; j <= n; j++) {
      System.arraycopy(vertices[j], 0, rows[j], 0, n);
    }
    reset();
  }

  /** Counts evaluations that were spent before it began against its budget. */
  public void charge(int spent) {
    evaluations += spent;
  }

  private void reset() {
    for (int j = 0; j < order.length; j++) {
      order[j] = j;
    }
    move = Move.BUILD;
    status = Status.RUNNING;
    pending = evaluations = iterations = 0;
    straddling = collapsed = false;
  }

  /** Returns the point whose value is wanted next, padded with zeros. It must not be changed. */
  public double[] trial() {
    return rows[order[pending]];
  }

  /** Takes the value at the trial point and chooses the next. */
  public Status tell(double result) {
    double value = Double.isFinite(result) ? result : Double.POSITIVE_INFINITY;
    evaluations++;
    if (move == Move.REFLECT) {
      reflected = value;
      if (value < values[0]) {
        propose(Move.EXPAND, 2, n + 2);
      } else if (value < values[n - 1]) {
        accept(n + 1, value);
      } else if (value < values[n]) {
        propose(Move.CONTRACT_OUTSIDE, 0.5, n + 2);
      } else {
        propose(Move.CONTRACT_INSIDE, -0.5, n + 2);
      }
    } else if (move == Move.BUILD) {
      build(value);
    } else if (move == Move.EXPAND) {
      accept(value < reflected ? n + 2 : n + 1, value < reflected ? value : reflected);
    } else if (move == Move.CONTRACT_OUTSIDE ? value <= reflected : value < values[n]) {
      accept(n + 2, value);
    } else {
      shrink();
    }
    return status;
  }

  /**
   * Tries c + ρ (c − w), where w is the worst vertex and c the centroid of the others. In terms of
   * the mean m of all vertices that is w + (1 + ρ) (n + 1) / n · (m − w).
   */
  private void propose(Move next, double rho, int place) {
    double[] worst = rows[order[n]];
    mover.step(rows[order[place]], worst, (1 + rho) * stretch, mean, worst);
    move = next;
    pending = place;
  }

  private void accept(int place, double value) {
    int row = order[place];
    mover.step(mean, mean, share, rows[row], rows[order[n]]);
    order[place] = order[n];
    insert(n, row, value);
    if (iterations % REFRESH == 0) {
      refreshMean();
    }
    iterate();
  }

  /** Moves a row up from a place until it follows every vertex that is at least as good. */
  private void insert(int place, int row, double value) {
    int j = place;
    for (; j > 0 && value < values[j - 1]; j--) {
      values[j] = values[j - 1];
      order[j] = order[j - 1];
    }
    values[j] = value;
    order[j] = row;
  }

  private void shrink() {
    double[] best = rows[order[0]];
    for (int j = 1; j <= n; j++) {
      mover.step(rows[order[j]], best, 0.5, rows[order[j]], best);
    }
    move = Move.BUILD;
    pending = 1;
  }

  private void build(double value) {
    insert(pending, order[pending], value);
    if (++pending > n) {
      straddling |= iterations == 0 && values[n] == Double.POSITIVE_INFINITY;
      refreshMean();
      iterate();
    }
  }

  private void refreshMean() {
    double[] best = rows[order[0]];
    System.arraycopy(best, 0, mean, 0, n);
    for (int j = 1; j <= n; j++) {
      mover.step(mean, mean, share, rows[order[j]], best);
    }
  }

  private void iterate() {
    iterations++;
    if (straddling && values[n] < Double.POSITIVE_INFINITY) {
      straddling = false;
      collapsed = isSmall();
    }
    if (values[n] - values[0] <= toleranceF && !collapsed && isSmall()) {
      status = Status.CONVERGED;
    } else if (evaluations >= budget) {
      status = Status.BUDGET;
    } else {
      propose(Move.REFLECT, 1, n + 1);
    }
  }

  private boolean isSmall() {
    double[] best = rows[order[0]];
    for (int j = n; j > 0; j--) {
      double[] vertex = rows[order[j]];
      for (int k = 0; k < n; k++) {
        if (Math.abs(vertex[k] - best[k]) > toleranceX) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the worst value less the best if an iteration has just ended, and otherwise NaN. */
  public double spread() {
    return move == Move.REFLECT ? values[n] - values[0] : Double.NaN;
  }

  /** Between iterations, asks for every vertex's value again. The repeats are not counted. */
  public void revalue() {
    evaluations -= n + 1;
    iterations--;
    move = Move.BUILD;
    pending = 0;
  }

  /** Returns the best vertex, padded with zeros. It must not be changed. */
  public double[] best() {
    return rows[order[0]];
  }

  /** Returns the value at the best vertex. */
  public double bestValue() {
    return values[0];
  }

  /** Returns how many values it has been told. */
  public int evaluations() {
    return evaluations;
  }

  /** Returns the iterations so far, of which the first simplex is the first. */
  public int iterations() {
    return iterations;
  }
}
