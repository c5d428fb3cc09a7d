package org.evolv.internal.general.enclosure;

import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.lyapunov.Elimination;
import org.evolv.internal.simd.Elementary;

/**
 * Bounds on the levels of a part's cut genes, which can be tightened without losing a steady state.
 * The words are those of {@link LoopMap}.
 */
final class Box {
  /** What one edge's rounding can add to a level, relatively. Every bound is widened by it. */
  private static final double ROUNDING = 5e-14;

  /** Covers the rounding of M and of its factors. */
  private static final double SLACK = 1e-12;

  /** By gene. The caller sets the cut genes and those upstream of the part. */
  final double[] low;

  final double[] high;

  /** By cut gene, half the width in logarithms, as of {@link #measure}. */
  final double[] radius;

  private final Kinetics kinetics;
  private final Plan plan;
  private final int[] cut;
  private final int[] rest;
  private final int k;
  private final Gate.Factors atLow;
  private final Gate.Factors atHigh;
  private final Gate.Factors unused;

  /**
   * Bounds on each gene's derivatives by the cut genes; the rows of M follow those of the genes.
   */
  private final double[] least;

  private final double[] most;
  private final Elimination middle;

  /** Y, the inverse of the middle of 1 − M, by columns; and |Y| times the radius of M, by rows. */
  private final double[][] inverse;

  private final double[] spread;
  private final double[] scratch;
  private final double[] centreLow;
  private final double[] centreHigh;
  private final double[] residual;
  private final double[] doubt;
  private int sign;

  Box(Kinetics kinetics, Plan.Part part) {
    this.kinetics = kinetics;
    plan = kinetics.plan;
    cut = part.cut();
    rest = part.rest();
    k = cut.length;
    low = new double[plan.genes];
    high = new double[plan.genes];
    centreLow = new double[plan.genes];
    centreHigh = new double[plan.genes];
    radius = new double[k];
    atLow = new Gate.Factors(plan);
    atHigh = new Gate.Factors(plan);
    unused = new Gate.Factors(plan);
    least = new double[(plan.genes + k) * k];
    most = new double[least.length];
    for (int c = 0; c < k; c++) {
      least[cut[c] * k + c] = most[cut[c] * k + c] = 1;
    }
    middle = new Elimination(k);
    inverse = new double[k][k];
    spread = new double[k * k];
    scratch = new double[k * k];
    residual = new double[k];
    doubt = new double[k];
  }

  /** Becomes the box of all levels that the cut genes can have, below these levels upstream. */
  void open(double[] x) {
    for (int j = 0; j != plan.genes; j++) {
      low[j] = high[j] = centreLow[j] = centreHigh[j] = x[j];
    }
    for (int j : cut) {
      low[j] = kinetics.floor(j) * (1 - ROUNDING);
      high[j] = kinetics.ceiling(j) * (1 + ROUNDING);
    }
  }

  private double margin(int gene) {
    return ROUNDING * (plan.firstEdge[gene + 1] - plan.firstEdge[gene]);
  }

  private void bound(
      double[] lows, double[] highs, Gate.Factors lowFactors, Gate.Factors highFactors) {
    for (int j : rest) {
      lows[j] = kinetics.level(j, lows, highs, lowFactors) * (1 - margin(j));
      highs[j] = kinetics.level(j, highs, lows, highFactors) * (1 + margin(j));
    }
  }

  private boolean keep(int gene, double lowest, double highest) {
    low[gene] = lowest > low[gene] ? lowest : low[gene];
    high[gene] = highest < high[gene] ? highest : high[gene];
    return low[gene] <= high[gene];
  }

  /** Keeps what lies within the box's own image under T, and returns whether anything is left. */
  boolean shrink() {
    bound(low, high, atLow, atHigh);
    for (int j : cut) {
      double lowest = kinetics.level(j, low, high, atLow) * (1 - margin(j));
      if (!keep(j, lowest, kinetics.level(j, high, low, atHigh) * (1 + margin(j)))) {
        return false;
      }
    }
    return true;
  }

  /** Sets the radii, and returns their sum. */
  double measure() {
    double sum = 0;
    for (int c = 0; c != k; c++) {
      radius[c] = Elementary.log(high[cut[c]] / low[cut[c]]) / 2 + ROUNDING;
      sum += radius[c];
    }
    return sum;
  }

  double centre(int gene) {
    return Math.sqrt(low[gene] * high[gene]);
  }

  /**
   * Bounds M after {@link #shrink}. Returns the sign of det(1 − M) if that is the same all over the
   * box, which then holds at most one steady state; and otherwise 0.
   */
  int linearize() {
    for (int j : rest) {
      chain(j, j * k);
    }
    int first = plan.genes * k;
    for (int c = 0; c != k; c++) {
      chain(cut[c], first + c * k);
      for (int at = c * k; at != c * k + k; at++) {
        double mean = (least[first + at] + most[first + at]) / 2;
        middle.entries[at] = (at == c * k + c ? 1 : 0) - mean;
        scratch[at] =
            most[first + at] - mean + SLACK * (Math.abs(mean) + Math.abs(middle.entries[at]));
      }
    }
    sign = middle.factor();
    if (sign == 0) {
      return 0;
    }
    for (int c = 0; c != k; c++) {
      for (int i = 0; i != k; i++) {
        inverse[c][i] = i == c ? 1 : 0;
      }
      middle.solve(inverse[c]);
    }
    for (int i = 0; i != k; i++) {
      for (int c = 0; c != k; c++) {
        double sum = 0;
        for (int m = 0; m != k; m++) {
          sum += Math.abs(inverse[m][i]) * scratch[m * k + c];
        }
        spread[i * k + c] = sum;
      }
    }
    return isSpreadBelowOne() ? sign : 0;
  }

  private void chain(int gene, int row) {
    for (int c = 0; c != k; c++) {
      least[row + c] = most[row + c] = 0;
    }
    for (int e = plan.firstEdge[gene]; e != plan.firstEdge[gene + 1]; e++) {
      double small = Gate.largestElasticity(plan, e, atHigh, atLow);
      double large = Gate.largestElasticity(plan, e, atLow, atHigh);
      boolean activates = plan.activates[e];
      for (int c = 0, from = plan.source[e] * k; c != k; c++) {
        double lower = activates ? least[from + c] : -most[from + c];
        double upper = activates ? most[from + c] : -least[from + c];
        least[row + c] += lower * (lower < 0 ? large : small);
        most[row + c] += upper * (upper < 0 ? small : large);
      }
    }
  }

  /** The spectral radius of a matrix S ≥ 0 is below 1 exactly if 1 − S has positive pivots. */
  private boolean isSpreadBelowOne() {
    System.arraycopy(spread, 0, scratch, 0, k * k);
    for (int p = 0; p != k; p++) {
      double pivot = 1 - scratch[p * k + p];
      if (!(pivot > 0)) {
        return false;
      }
      for (int i = p + 1; i != k; i++) {
        double factor = scratch[i * k + p] / pivot;
        for (int c = p + 1; c != k; c++) {
          scratch[i * k + c] += factor * scratch[p * k + c];
        }
      }
    }
    return true;
  }

  /**
   * After {@link #linearize} and {@link #measure}, keeps what lies within Y G ± |Y| rad(M) radius
   * of the centre (Krawczyk 1969). Near a fold this alone is sharp enough. Returns whether anything
   * is left.
   */
  boolean narrow() {
    if (sign == 0) {
      return true;
    }
    for (int j : cut) {
      centreLow[j] = centreHigh[j] = centre(j);
    }
    bound(centreLow, centreHigh, unused, unused);
    for (int c = 0; c != k; c++) {
      int j = cut[c];
      double lowest = kinetics.level(j, centreLow, centreHigh, unused);
      residual[c] = Elementary.log(lowest / centreLow[j]);
      doubt[c] = kinetics.level(j, centreHigh, centreLow, unused) / lowest - 1 + 2 * margin(j);
    }
    for (int i = 0; i != k; i++) {
      double shift = 0;
      double reach = ROUNDING;
      for (int c = 0; c != k; c++) {
        shift += inverse[c][i] * residual[c];
        reach +=
            Math.abs(inverse[c][i]) * (doubt[c] + SLACK * Math.abs(residual[c]))
                + spread[i * k + c] * radius[c];
      }
      double centre = centreLow[cut[i]];
      if (Math.abs(shift) - reach > radius[i]
          || !keep(
              cut[i],
              shift - reach > -radius[i] ? centre * Elementary.exp(shift - reach) : 0,
              shift + reach < radius[i]
                  ? centre * Elementary.exp(shift + reach)
                  : Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the place in the cut of the gene whose width does most to widen G. */
  int widest() {
    int widest = 0;
    double largest = -1;
    for (int c = 0; c != k; c++) {
      double effect = 1;
      for (int at = plan.genes * k + c; at < least.length; at += k) {
        effect += Math.max(-least[at], most[at]);
      }
      if (effect * radius[c] > largest) {
        largest = effect * radius[c];
        widest = c;
      }
    }
    return widest;
  }
}
