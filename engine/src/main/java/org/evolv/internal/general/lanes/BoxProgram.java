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

  /**
   * Rounds of cutting the box down to its image, which cost far less than the rest. A further one
   * pays where there are several cut genes.
   */
  private static final int SHRINKS = 2;

  /** A box that tightens to this share of its size is tried again before it is halved. */
  private static final double TIGHTER = 0.8;

  /** A box of this size that is still unsettled lies on a fold to rounding. */
  private static final double SMALLEST = 3e-7;

  /** The fate of a box without a state that can be stable. */
  static final int EMPTY = 0;

  /** It has at most one, and is small enough for Newton's method. */
  static final int POLISH = 1;

  static final int TIGHTEN = 2;
  static final int HALVE = 3;
  static final int FOLD = 4;

  /** Its bounds are no numbers. */
  static final int LOST = 5;

  static final int FATES = 6;

  final RecordedKinetics kinetics;
  final Program program;

  /** By cut gene, the bounds that come in and those that go out. */
  final int[] low;

  final int[] high;
  final int[] newLow;
  final int[] newHigh;

  /** By cut gene, how much its width does to widen G. */
  final int[] effect;

  /** Comes in: the size below which Newton's method may be tried. */
  final int newtonBelow;

  /** The sum of the new box's radii, in logarithms. */
  final int size;

  /** What is to become of the new box: one of the numbers above. */
  final int fate;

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
    newtonBelow = tape.input();
    int[] lows = kinetics.atCut(low);
    int[] highs = kinetics.atCut(high);
    Gate.Recorded[] lowest = new Gate.Recorded[plan.genes];
    Gate.Recorded[] highest = new Gate.Recorded[plan.genes];
    for (int round = 0; round < SHRINKS + Math.min(1, k - 1); round++) {
      shrink(lows, highs, lowest, highest);
    }
    int[] radius = new int[k];
    int[] centre = new int[k];
    for (int c = 0; c < k; c++) {
      int j = plan.cut[c];
      radius[c] =
          tape.plus(
              tape.constant(ROUNDING), tape.log(tape.over(highs[j], lows[j])), tape.constant(0.5));
      centre[c] = tape.sqrt(tape.times(lows[j], highs[j]));
    }

    JacobianBounds jacobian = new JacobianBounds(tape, plan, lowest, highest);
    RecordedLu factors = RecordedLu.of(tape, jacobian.middle);
    int[][] columns = new int[k][];
    Arrays.setAll(columns, c -> factors.solve(unit(c)));
    int[][] spread = spread(jacobian, columns);
    int regularity = RecordedLu.of(tape, oneLess(spread)).lowestPivot();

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
    size = Arrays.stream(left).reduce(Tape.ZERO, tape::add);
    int before = Arrays.stream(radius).reduce(Tape.ZERO, tape::add);
    int verdict =
        tape.select(
            tape.minus(size, before, tape.constant(TIGHTER)),
            tape.constant(HALVE),
            tape.constant(TIGHTEN));
    verdict = ifAbove(tape.constant(SMALLEST), before, FOLD, verdict);
    verdict = tape.select(regularity, ifAbove(newtonBelow, size, POLISH, verdict), verdict);
    for (int c = 0; c < k; c++) {
      verdict = ifAbove(newLow[c], newHigh[c], EMPTY, verdict);
    }
    verdict = tape.select(tape.plus(Tape.ONE, size, size), verdict, tape.constant(LOST));
    // A state that can be stable has a positive determinant.
    verdict =
        tape.select(regularity, ifAbove(Tape.ZERO, factors.determinant(), EMPTY, verdict), verdict);
    for (int j : plan.cut) {
      verdict = ifAbove(lows[j], highs[j], EMPTY, verdict);
    }
    fate = verdict;
    program = tape.compile(newLow, newHigh, effect, new int[] {size, fate});
  }

  /** Records a fate that takes the place of another where a > b. */
  private int ifAbove(int a, int b, int then, int otherwise) {
    return tape.select(tape.subtract(a, b), tape.constant(then), otherwise);
  }

  private void shrink(int[] lows, int[] highs, Gate.Recorded[] lowest, Gate.Recorded[] highest) {
    for (int[] genes : List.of(plan.rest, plan.cut)) {
      for (int j : genes) {
        lowest[j] = kinetics.gate(j, lows, highs);
        highest[j] = kinetics.gate(j, highs, lows);
        double margin = ROUNDING * (plan.firstEdge[j + 1] - plan.firstEdge[j]);
        int least = scaled(j, lowest[j], 1 - margin);
        int most = scaled(j, highest[j], 1 + margin);
        lows[j] = genes == plan.cut ? tape.max(lows[j], least) : least;
        highs[j] = genes == plan.cut ? tape.min(highs[j], most) : most;
      }
    }
  }

  /** Records a gene's level times a factor, so that all rounds share the floor's part. */
  private int scaled(int gene, Gate.Recorded gate, double factor) {
    int constant = tape.constant(factor);
    return tape.plus(tape.times(kinetics.floor[gene], constant), gate.share(), constant);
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
    int within = tape.over(b, tape.select(b, least, tape.add(Tape.ONE, s)));
    return tape.select(tape.minus(tape.times(least, radius), b, Tape.ONE), within, radius);
  }
}
