package org.evolv.internal.quasinewton;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * The quadratic model g·d + d·B d / 2, where B is built by BFGS updates, and its minimum in a box.
 * It keeps H, the inverse of B, so a step solves no equations beyond one for each variable on a
 * bound. Every vector is padded with zeros, as H's rows are.
 */
final class QuadraticModel {
  /** One step scales B down by no more than this. */
  private static final double LEAST_SCALE = 0.1;

  private final RowCombiner rows;
  private final int n;
  private final double[][] inverse;

  /**
   * For each variable that a step has fixed, in turn: its place, its row of H once the earlier ones
   * have been eliminated, and that row's own entry.
   */
  private final int[] fixed;

  private final double[][] reduced;
  private final double[] pivots;

  /** The way to the minimum over the free variables. */
  private final double[] move;

  private final double[] weights;
  private final double[] product;
  private final double[] zeros;
  private boolean blank;

  /** d·B d for the last step d. */
  private double curvature;

  QuadraticModel(Kernel kernel, int dimension) {
    rows = RowCombiner.of(kernel);
    n = dimension;
    inverse = new double[n][Lanes.padded(n)];
    fixed = new int[n];
    reduced = new double[n][Lanes.padded(n)];
    pivots = new double[n];
    move = new double[Lanes.padded(n)];
    weights = new double[n];
    product = new double[Lanes.padded(n)];
    zeros = new double[Lanes.padded(n)];
  }

  /** Forgets all steps, and takes this curvature in every direction. */
  void reset(double everywhere) {
    for (int i = 0; i != n; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1 / everywhere;
    }
    blank = true;
  }

  boolean isBlank() {
    return blank;
  }

  static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    for (int k = 0; k != a.length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  /**
   * Learns from a step s, which was the last d times a length, and changed the gradient by y. BFGS
   * is slow to lower a curvature that is too high, so B is first scaled down to what the step found
   * (Oren and Luenberger 1974). Then
   *
   * <pre>H ← H + s zᵀ + z sᵀ,   z = ((1 + y·H y / s·y) s / 2 − H y) / s·y</pre>
   */
  void update(double[] s, double length, double[] y) {
    double sy = dot(s, y);
    double ss = dot(s, s);
    if (!(sy > 1e-12 * Math.sqrt(ss * dot(y, y)))) {
      return;
    }
    double growth = Math.max(1, Math.min(1 / LEAST_SCALE, length * length * curvature / sy));
    if (blank) {
      reset(sy / ss);
      blank = false;
      growth = 1;
    }
    rows.combine(product, zeros, y, inverse, n);
    double ofStep = (1 + growth * dot(y, product) / sy) / (2 * sy);
    double ofProduct = growth / sy;
    for (int i = 0; i != n; i++) {
      product[i] = ofStep * s[i] - ofProduct * product[i];
    }
    rows.update(inverse, growth, s, product);
  }

  /**
   * Sets a step d that lowers the model and keeps x + d within the bounds. It heads for the minimum
   * over the free variables, and fixes each one at the first bound that it meets on the way.
   *
   * <p>Fixing a variable projects the move, at right angles under B. So from t to u of the whole
   * way along a move m, d·B d grows by −g·m (u² − t²).
   *
   * @return false if rounding has cost H its positive curvature
   */
  boolean descend(double[] x, double[] g, double[] low, double[] high, double[] d) {
    int count = 0;
    for (int i = 0; i != n; i++) {
      boolean pressed = (x[i] <= low[i] && g[i] >= 0) || (x[i] >= high[i] && g[i] <= 0);
      d[i] = 0;
      weights[i] = pressed ? 0 : -g[i];
      fixed[count] = i;
      count += pressed ? 1 : 0;
    }
    rows.combine(move, zeros, weights, inverse, n);
    curvature = 0;
    double done = 0;
    for (int eliminated = 0; ; ) {
      for (; eliminated != count; eliminated++) {
        if (!eliminate(eliminated)) {
          return false;
        }
      }
      double share = 1 - done;
      int blocked = -1;
      for (int i = 0; i != n; i++) {
        double reached = x[i] + d[i] + share * move[i];
        if ((reached < low[i] || reached > high[i]) && move[i] != 0) {
          share = Math.abs(((move[i] < 0 ? low : high)[i] - x[i] - d[i]) / move[i]);
          blocked = i;
        }
      }
      for (int i = 0; i != n; i++) {
        d[i] += share * move[i];
      }
      curvature -= dot(g, move) * share * (share + 2 * done);
      done += share;
      if (blocked < 0) {
        return true;
      }
      fixed[count++] = blocked;
    }
  }

  /** Takes a fixed variable out of the move, and returns whether its pivot is positive. */
  private boolean eliminate(int turn) {
    int i = fixed[turn];
    for (int b = 0; b != turn; b++) {
      weights[b] = -reduced[b][i] / pivots[b];
    }
    double[] row = reduced[turn];
    rows.combine(row, inverse[i], weights, reduced, turn);
    for (int b = 0; b != turn; b++) {
      row[fixed[b]] = 0;
    }
    pivots[turn] = row[i];
    double multiple = move[i] / row[i];
    for (int k = 0; k != n; k++) {
      move[k] -= multiple * row[k];
    }
    move[i] = 0;
    return row[i] > 0 && Double.isFinite(multiple);
  }

  /** Adds weight · v vᵀ to B, where the last step d has this v·d. */
  void stiffen(double[] v, double weight, double across) {
    rows.combine(move, zeros, v, inverse, n);
    double factor = -0.5 / (1 / weight + dot(v, move));
    if (Double.isFinite(weight * factor)) {
      for (int i = 0; i != n; i++) {
        product[i] = factor * move[i];
      }
      rows.update(inverse, 1, move, product);
      curvature += weight * across * across;
    }
  }
}
