package org.evolv.internal.general.lanes;

import java.util.Arrays;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.tape.Tape;

/**
 * Recorded bounds over a box on 1 − M, in the words of {@link BoxProgram}. An entry of M sums the
 * products of the elasticities along paths. The positive and the negative paths are kept apart, so
 * that every bound is a sum of products of bounds, with no choice to make.
 */
final class JacobianBounds {
  /** Covers the rounding of M. */
  private static final double SLACK = 1e-12;

  /**
   * The middle lies this share of the way between the bounds. In a wide box an elasticity of a
   * self-activation runs from exactly 0 to exactly 2, and the very middle would have no inverse.
   */
  private static final double HALF = 0.5000001;

  final int[][] middle;
  final int[][] radius;

  /** By cut gene: 1 plus the most that its column of |M| sums to, and the rounding of its ln T. */
  final int[] influence;

  final int[] rounding;

  private final Tape tape;
  private final Plan plan;
  private final Gate.Recorded[] lowest;
  private final Gate.Recorded[] highest;

  /** By gene, its derivatives by the cut genes. */
  private final Paths[] paths;

  /** The least and the most size of the sums, by the paths' sign and then by cut gene. */
  private final class Paths {
    final int[][] least = new int[2][plan.cut.length];
    final int[][] most = new int[2][plan.cut.length];
    int error;
  }

  /** Takes each gene's gate at the corners where it is lowest and highest. */
  JacobianBounds(Tape tape, Plan plan, Gate.Recorded[] lowest, Gate.Recorded[] highest) {
    this.tape = tape;
    this.plan = plan;
    this.lowest = lowest;
    this.highest = highest;
    int k = plan.cut.length;
    paths = new Paths[plan.genes];
    for (int c = 0; c < k; c++) {
      Paths own = new Paths();
      paths[plan.cut[c]] = own;
      own.least[0][c] = own.most[0][c] = Tape.ONE;
    }
    for (int j : plan.rest) {
      paths[j] = into(j);
    }
    middle = new int[k][k];
    radius = new int[k][k];
    rounding = new int[k];
    influence = new int[k];
    Arrays.fill(influence, Tape.ONE);
    int half = tape.constant(HALF);
    for (int r = 0; r < k; r++) {
      Paths row = into(plan.cut[r]);
      rounding[r] = row.error;
      for (int c = 0; c < k; c++) {
        int upper = tape.subtract(row.most[0][c], row.least[1][c]);
        int lowerNegated = tape.subtract(row.most[1][c], row.least[0][c]);
        int size = tape.add(row.most[0][c], row.most[1][c]);
        int reach = tape.times(tape.add(upper, lowerNegated), half);
        middle[r][c] = tape.subtract(tape.add(r == c ? Tape.ONE : Tape.ZERO, lowerNegated), reach);
        radius[r][c] = tape.plus(reach, size, tape.constant(SLACK));
        influence[c] = tape.add(influence[c], size);
      }
    }
  }

  private Paths into(int gene) {
    Paths sum = new Paths();
    int edges = plan.firstEdge[gene + 1] - plan.firstEdge[gene];
    sum.error = tape.constant(2 * BoxProgram.ROUNDING * edges);
    for (int e = plan.firstEdge[gene]; e < plan.firstEdge[gene + 1]; e++) {
      int small = Gate.largestElasticity(tape, plan, e, highest[gene], lowest[gene]);
      int large = Gate.largestElasticity(tape, plan, e, lowest[gene], highest[gene]);
      Paths from = paths[plan.source[e]];
      sum.error = tape.plus(sum.error, large, from.error);
      for (int sign = 0; sign < 2; sign++) {
        int before = plan.activates[e] ? sign : 1 - sign;
        for (int c = 0; c < plan.cut.length; c++) {
          sum.least[sign][c] = tape.plus(sum.least[sign][c], small, from.least[before][c]);
          sum.most[sign][c] = tape.plus(sum.most[sign][c], large, from.most[before][c]);
        }
      }
    }
    return sum;
  }
}
