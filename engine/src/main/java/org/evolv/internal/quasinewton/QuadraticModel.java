package org.evolv.internal.quasinewton;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * The quadratic model g·d + d·B d / 2, where B is built by BFGS updates, and its minimum in a box.
 * Every vector is padded with zeros, as B's rows are.
 */
final class QuadraticModel {
  /** One step scales B down by no more than this. */
  private static final double LEAST_SCALE = 0.1;

  private final RowCombiner rows;
  private final int n;

  /**
   * B, and for each free variable in turn its row from the diagonal on, once the earlier ones have
   * been eliminated.
   */
  private final double[][] hessian;

  private final double[][] reduced;

  /** By free variable: its place, 1 over its pivot, and its move. */
  private final int[] free;

  private final double[] inverse;
  private final double[] move;
  private final double[] weights;
  private final double[] product;
  private final double[] zeros;
  private boolean blank;

  QuadraticModel(Kernel kernel, int dimension) {
    rows = RowCombiner.of(kernel);
    n = dimension;
    hessian = new double[n][Lanes.padded(n)];
    reduced = new double[n][Lanes.padded(n)];
    free = new int[n];
    inverse = new double[n];
    move = new double[n];
    weights = new double[n];
    product = new double[Lanes.padded(n)];
    zeros = new double[Lanes.padded(n)];
  }

  /** Forgets all steps, and takes this curvature in every direction. */
  void reset(double curvature) {
    for (int i = 0; i != n; i++) {
      Arrays.fill(hessian[i], 0);
      hessian[i][i] = curvature;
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
   * Learns from a step s that changed the gradient by y. BFGS is slow to lower a curvature that is
   * too high, so B is first scaled down to what the step found (Oren and Luenberger 1974).
   */
  void update(double[] s, double[] y) {
    double sy = dot(s, y);
    if (!(sy > 1e-12 * Math.sqrt(dot(s, s) * dot(y, y)))) {
      return;
    } else if (blank) {
      reset(sy / dot(s, s));
      blank = false;
    }
    rows.combine(product, zeros, s, hessian, n, 0);
    double sBs = dot(s, product);
    double scale = Math.max(LEAST_SCALE, Math.min(1, sy / sBs));
    rows.update(hessian, scale, -scale / sBs, product, 1 / sy, y);
  }

  /**
   * Sets a step d that lowers the model and keeps x + d within the bounds. It heads for the minimum
   * over the free variables, and fixes each one at the first bound that it meets on the way.
   *
   * @return false if rounding has cost B its positive curvature
   */
  boolean descend(double[] x, double[] g, double[] low, double[] high, double[] d) {
    int count = 0;
    for (int i = 0; i != n; i++) {
      d[i] = 0;
      free[count] = i;
      count += (x[i] <= low[i] && g[i] >= 0) || (x[i] >= high[i] && g[i] <= 0) ? 0 : 1;
    }
    // The rows before a blocked variable's stay as they are.
    for (int blocked = 0, round = 0; count > 0; round++) {
      if (round > 0) {
        rows.combine(product, g, d, hessian, n, 0);
      }
      if (!eliminate(blocked, count)) {
        return false;
      }
      solve(round > 0 ? product : g, count);
      double share = 1;
      blocked = -1;
      for (int a = 0; a != count; a++) {
        int i = free[a];
        double reached = x[i] + d[i] + share * move[a];
        if (reached < low[i] || reached > high[i]) {
          share = Math.abs(((move[a] < 0 ? low : high)[i] - x[i] - d[i]) / move[a]);
          blocked = a;
        }
      }
      for (int a = 0; a != count; a++) {
        d[free[a]] += share * move[a];
      }
      if (blocked < 0) {
        break;
      }
      System.arraycopy(free, blocked + 1, free, blocked, --count - blocked);
    }
    return true;
  }

  /** Reduces the free rows from one on, and returns whether their pivots are positive. */
  private boolean eliminate(int first, int count) {
    for (int a = first; a != count; a++) {
      int i = free[a];
      for (int b = 0; b != a; b++) {
        weights[b] = -reduced[b][i] * inverse[b];
      }
      rows.combine(reduced[a], hessian[i], weights, reduced, a, i & -Lanes.WIDTH);
      if (!(reduced[a][i] > 0)) {
        return false;
      }
      inverse[a] = 1 / reduced[a][i];
    }
    return true;
  }

  /** Sets the move to minus a gradient, times the inverse of B's free part. */
  private void solve(double[] gradient, int count) {
    for (int a = 0; a != count; a++) {
      int i = free[a];
      double sum = -gradient[i];
      for (int b = 0; b != a; b++) {
        sum -= reduced[b][i] * move[b];
      }
      move[a] = sum * inverse[a];
    }
    for (int a = count - 1; a >= 0; a--) {
      double[] row = reduced[a];
      double sum = 0;
      for (int b = count - 1; b != a; b--) {
        sum += row[free[b]] * move[b];
      }
      move[a] -= sum * inverse[a];
    }
  }

  /** Adds weight · v vᵀ to B. */
  void stiffen(double[] v, double weight) {
    if (Double.isFinite(weight)) {
      rows.update(hessian, 1, weight, v, 0, zeros);
    }
  }
}
