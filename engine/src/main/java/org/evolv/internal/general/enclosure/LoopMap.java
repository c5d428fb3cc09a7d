package org.evolv.internal.general.enclosure;

import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.lyapunov.Elimination;
import org.evolv.internal.simd.Elementary;

/**
 * The map T from the levels of a part's cut genes, around its loops, to their steady levels. In
 * logarithms y, a steady state has G(y) = ln T − y = 0. With M the derivatives of ln T, the state
 * can be stable only if det(1 − M) is positive.
 */
final class LoopMap {
  /** After a Newton step this small, the error is rounding unless the state is on a fold. */
  private static final double SETTLED = 1e-11;

  /** No step improves on a residual this small. */
  private static final double ROUNDING = 4e-15;

  private static final double LONGEST_STEP = 8;
  private static final int MAX_EVALUATIONS = 50;

  private final Kinetics kinetics;
  private final Plan plan;
  private final int[] cut;
  private final int[] rest;
  private final int k;
  private final Gate.Factors factors;

  /** For each gene of the part, the derivatives of its log by the cut genes'. Others have zeros. */
  private final double[] tangents;

  private final Elimination matrix;
  private final double[] residual;
  private final double[] step;
  private final double[] base;

  LoopMap(Kinetics kinetics, Plan.Part part) {
    this.kinetics = kinetics;
    plan = kinetics.plan;
    cut = part.cut();
    rest = part.rest();
    k = cut.length;
    factors = new Gate.Factors(plan);
    tangents = new double[plan.genes * k];
    for (int c = 0; c < k; c++) {
      tangents[cut[c] * k + c] = 1;
    }
    matrix = new Elimination(k);
    residual = new double[k];
    step = new double[k];
    base = new double[k];
  }

  /** Sets the levels of the part's other genes from those of the cut. */
  void complete(double[] x) {
    for (int j : rest) {
      x[j] = kinetics.level(j, x, x, factors);
    }
  }

  /** Moves each cut gene halfway, in logarithms, to its steady level. */
  void relax(double[] x) {
    complete(x);
    for (int j : cut) {
      x[j] = Math.sqrt(x[j] * kinetics.level(j, x, x, factors));
    }
  }

  /** Sets G, and returns its largest entry. */
  private double evaluate(double[] x) {
    complete(x);
    double largest = 0;
    for (int c = 0; c != k; c++) {
      residual[c] = Elementary.log(kinetics.level(cut[c], x, x, factors) / x[cut[c]]);
      largest = Math.abs(residual[c]) > largest ? Math.abs(residual[c]) : largest;
    }
    return largest;
  }

  /** Factors 1 − M where G was last set, and returns the sign of its determinant. */
  private int linearize() {
    for (int j : rest) {
      chain(j, 1, tangents, j * k);
    }
    for (int c = 0; c != k; c++) {
      chain(cut[c], -1, matrix.entries, c * k);
      matrix.entries[c * k + c] += 1;
    }
    return matrix.factor();
  }

  private void chain(int gene, double sign, double[] row, int at) {
    for (int c = 0; c != k; c++) {
      row[at + c] = 0;
    }
    for (int e = plan.firstEdge[gene]; e != plan.firstEdge[gene + 1]; e++) {
      double elasticity = sign * Gate.elasticity(plan, e, factors);
      for (int c = 0, from = plan.source[e] * k; c != k; c++) {
        row[at + c] += elasticity * tangents[from + c];
      }
    }
  }

  /**
   * Takes the cut genes to a steady state by Newton's method, halving a step until G shrinks.
   * Returns whether it reached one that can be stable.
   */
  boolean converge(double[] x) {
    double size = evaluate(x);
    for (int left = MAX_EVALUATIONS; left > 0; ) {
      int sign = linearize();
      if (sign == 0 || size <= ROUNDING) {
        return sign > 0;
      }
      System.arraycopy(residual, 0, step, 0, k);
      matrix.solve(step);
      double length = 0;
      for (int c = 0; c != k; c++) {
        base[c] = x[cut[c]];
        length = Math.abs(step[c]) <= length ? length : Math.abs(step[c]);
      }
      if (length < SETTLED) {
        move(x, 1);
        return sign > 0;
      } else if (!Double.isFinite(length)) {
        return false;
      }
      double before = size;
      for (double share = Math.min(1, LONGEST_STEP / length);
          size >= before && left-- > 0;
          share /= 2) {
        move(x, share);
        size = evaluate(x);
      }
    }
    return false;
  }

  private void move(double[] x, double share) {
    for (int c = 0; c != k; c++) {
      double next = base[c] * Elementary.exp(share * step[c]);
      double floor = kinetics.floor(cut[c]);
      double ceiling = kinetics.ceiling(cut[c]);
      x[cut[c]] = next < floor ? floor : next > ceiling ? ceiling : next;
    }
  }
}
