package org.evolv.internal.general.lanes;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.RecordedLu;
import org.evolv.internal.tape.Tape;

/**
 * Tightens bounds on the cut genes' levels without losing a steady state.
 *
 * <p>With T the map from those levels around the loops, a steady state has G = ln T − ln x = 0. The
 * box is first cut down to its own image under T. Then M, the Jacobian of ln T by ln x, is bounded
 * over it. With Y the inverse of the middle of 1 − M, a state at the centre times exp(δ) has
 *
 * <pre>(1 ± S) δ = Y G(centre),   S = |1 − Y mid(1 − M)| + |Y| rad(M)</pre>
 *
 * and each row of that bounds one δ (Hansen and Sengupta 1981). If the spectral radius of S is
 * below 1, the box holds at most one state, and det(1 − M) has one sign all over it.
 */
final class BoxProgram {
  /** What one edge's rounding can add to a level, relatively. Every bound is widened by it. */
  static final double ROUNDING = 5e-14;

  /** Covers the rounding of S. */
  private static final double SLACK = 1e-12;

  /** Rounds of cutting the box down to its image, which cost far less than the rest. */
  private static final int SHRINKS = 2;

  /** Stands for infinity in a choice that is made by arithmetic. */
  private static final double HUGE = 1e100;

  final RecordedKinetics kinetics;
  final Program program;

  /** By cut gene, the bounds that come in and those that go out. */
  final int[] low;

  final int[] high;
  final int[] newLow;
  final int[] newHigh;

  /** By cut gene, how much its width does to widen G. */
  final int[] effect;

  /** Negative if the box misses its own image. */
  final int overlap;

  /** Positive if the box holds at most one state. */
  final int regularity;

  /** Then the sign of det(1 − M), which is positive for a state that can be stable. */
  final int determinant;

  /** The sums of the radii in logarithms, before the last step and after it. Either may be NaN. */
  final int before;

  final int after;

  private final Plan plan;
  private final Tape tape;
  private final int k;

  BoxProgram(Plan plan) {
    this.plan = plan;
    k = plan.cut.length;
    kinetics = new RecordedKinetics(plan);
    tape = kinetics.tape;
    low = tape.inputs(k);
    high = tape.inputs(k);
    int[] lows = kinetics.atCut(low);
    int[] highs = kinetics.atCut(high);
    Gate.Recorded[] lowest = new Gate.Recorded[plan.genes];
    Gate.Recorded[] highest = new Gate.Recorded[plan.genes];
    for (int round = 0; round < SHRINKS; round++) {
      shrink(lows, highs, lowest, highest);
    }
    int[] radius = new int[k];
    int[] centre = new int[k];
    int least = Tape.ONE;
    for (int c = 0; c < k; c++) {
      int j = plan.cut[c];
      least = tape.min(least, tape.subtract(highs[j], lows[j]));
      radius[c] =
          tape.plus(
              tape.constant(ROUNDING), tape.log(tape.over(highs[j], lows[j])), tape.constant(0.5));
      centre[c] = tape.sqrt(tape.times(lows[j], highs[j]));
    }
    overlap = least;

    JacobianBounds jacobian = new JacobianBounds(tape, plan, lowest, highest);
    RecordedLu factors = RecordedLu.of(tape, jacobian.middle);
    determinant = factors.determinant();
    int[][] columns = new int[k][];
    Arrays.setAll(columns, c -> factors.solve(unit(c)));
    int[][] spread = spread(jacobian, columns);
    regularity = RecordedLu.of(tape, oneLess(spread)).lowestPivot();

    int[] residual = residual(centre);
    newLow = new int[k];
    newHigh = new int[k];
    effect = new int[k];
    int[] left = new int[k];
    for (int i = 0; i < k; i++) {
      int shift = Tape.ZERO;
      int reach = tape.constant(ROUNDING);
      for (int c = 0; c < k; c++) {
        shift = tape.plus(shift, columns[c][i], residual[c]);
        reach = tape.plus(reach, tape.abs(columns[c][i]), jacobian.rounding[c]);
        reach = c == i ? reach : tape.plus(reach, spread[i][c], radius[c]);
      }
      int down = farthest(tape.subtract(reach, shift), spread[i][i], radius[i]);
      int up = farthest(tape.add(reach, shift), spread[i][i], radius[i]);
      newLow[i] = tape.over(centre[i], tape.exp(down));
      newHigh[i] = tape.times(centre[i], tape.exp(up));
      left[i] = tape.times(tape.add(up, down), tape.constant(0.5));
      effect[i] = tape.times(jacobian.influence[i], left[i]);
    }
    before = Arrays.stream(radius).reduce(Tape.ZERO, tape::add);
    after = Arrays.stream(left).reduce(Tape.ZERO, tape::add);
    program =
        tape.compile(
            newLow, newHigh, effect, new int[] {overlap, regularity, determinant, before, after});
  }

  private void shrink(int[] lows, int[] highs, Gate.Recorded[] lowest, Gate.Recorded[] highest) {
    for (int[] genes : List.of(plan.rest, plan.cut)) {
      for (int j : genes) {
        lowest[j] = kinetics.gate(j, lows, highs);
        highest[j] = kinetics.gate(j, highs, lows);
        double margin = ROUNDING * (plan.firstEdge[j + 1] - plan.firstEdge[j]);
        int least = tape.times(lowest[j].level(), tape.constant(1 - margin));
        int most = tape.times(highest[j].level(), tape.constant(1 + margin));
        lows[j] = genes == plan.cut ? tape.max(lows[j], least) : least;
        highs[j] = genes == plan.cut ? tape.min(highs[j], most) : most;
      }
    }
  }

  private int[] unit(int c) {
    int[] unit = new int[k];
    unit[c] = Tape.ONE;
    return unit;
  }

  private int[][] oneLess(int[][] matrix) {
    int[][] difference = new int[k][k];
    for (int i = 0; i < k; i++) {
      for (int c = 0; c < k; c++) {
        difference[i][c] = tape.subtract(unit(i)[c], matrix[i][c]);
      }
    }
    return difference;
  }

  /** Records S from the columns of Y. Its first term pays for inverting without pivoting. */
  private int[][] spread(JacobianBounds jacobian, int[][] columns) {
    int[][] spread = new int[k][k];
    for (int i = 0; i < k; i++) {
      for (int c = 0; c < k; c++) {
        int error = unit(i)[c];
        int sum = tape.constant(i == c ? SLACK : 0);
        for (int m = 0; m < k; m++) {
          error = tape.minus(error, columns[m][i], jacobian.middle[m][c]);
          sum = tape.plus(sum, tape.abs(columns[m][i]), jacobian.radius[m][c]);
        }
        spread[i][c] = k == 1 ? sum : tape.add(sum, tape.abs(error));
      }
    }
    return spread;
  }

  private int[] residual(int[] centre) {
    Gate.Recorded[] gates = kinetics.gates(kinetics.atCut(centre), level -> level);
    int[] residual = new int[k];
    Arrays.setAll(residual, c -> tape.log(tape.over(gates[plan.cut[c]].level(), centre[c])));
    return residual;
  }

  /**
   * Records the largest δ up to a radius for which a δ ≤ b with some a between 1 − s and 1 + s.
   * That is the radius itself if (1 − s) radius ≤ b, and otherwise the larger of b / (1 ± s).
   */
  private int farthest(int b, int s, int radius) {
    int least = tape.subtract(Tape.ONE, s);
    int within =
        tape.max(
            tape.over(b, tape.add(Tape.ONE, s)),
            tape.over(b, tape.max(least, tape.constant(1 / HUGE))));
    int room = tape.max(Tape.ZERO, tape.minus(b, least, radius));
    return tape.min(radius, tape.plus(within, room, tape.constant(HUGE)));
  }
}
