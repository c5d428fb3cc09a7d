package org.evolv.internal.general.lanes;

import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;

/**
 * Takes boxes that hold at most one steady state to that state by Newton's method, a box per lane.
 * A box in which that fails goes back to be tightened.
 */
final class Polisher {
  /** A step whose square is below this share of the determinant leaves an error of about 1e-14. */
  private static final double SETTLED = 1e-15;

  private static final int MAX_STEPS = 8;

  /** A failed box is tried again at this share of its radius. */
  private static final double RETRY = 0.25;

  /** The boxes to polish, with their radii in the place of the one for Newton's method. */
  final BoxStack waiting;

  private final Plan plan;
  private final int k;
  private final Kinetics[] points;
  private final Roots roots;
  private final Registers registers;
  private final RecordedKinetics.Loader loader;
  private final double[][] levels;
  private final double[][] next;
  private final double[] squaredStep;
  private final double[] determinant;

  /** Each lane's box, as its place in the stack, and its steps so far. */
  private final int[] boxes = new int[Registers.LANES];

  private final int[] steps = new int[Registers.LANES];

  Polisher(NewtonProgram program, Kernel kernel, Kinetics[] points, Roots roots) {
    plan = program.kinetics.plan;
    k = plan.cut.length;
    this.points = points;
    this.roots = roots;
    waiting = new BoxStack(k);
    registers = new Registers(program.program, kernel);
    loader = program.kinetics.loader(registers);
    levels = registers.rows(program.levels);
    next = registers.rows(program.next);
    squaredStep = registers.row(program.squaredStep);
    determinant = registers.row(program.determinant);
  }

  /** Empties the stack into the roots, or where that fails, into another stack. */
  void polish(BoxStack failed) {
    for (long busy = 0; busy != 0 || waiting.size != 0; ) {
      for (; busy != -1 && waiting.size != 0; busy |= busy + 1) {
        enter(Long.numberOfTrailingZeros(~busy), --waiting.size);
      }
      registers.run(Long.SIZE - Long.numberOfLeadingZeros(busy));
      for (long rest = busy; rest != 0; rest &= rest - 1) {
        busy ^= advance(Long.numberOfTrailingZeros(rest), failed) ? 0 : Long.lowestOneBit(rest);
      }
    }
  }

  private void enter(int lane, int box) {
    int caseNumber = waiting.cases[box];
    loader.load(lane, points[caseNumber >> plan.inducers], caseNumber & (plan.inputs - 1));
    for (int c = 0, at = box * waiting.stride; c != k; c++) {
      levels[c][lane] = Math.sqrt(waiting.numbers[at + c] * waiting.numbers[at + k + c]);
    }
    boxes[lane] = box;
    steps[lane] = 0;
  }

  /** Takes a lane's step, and returns whether it has another. */
  private boolean advance(int lane, BoxStack failed) {
    double square = squaredStep[lane];
    double margin = determinant[lane];
    boolean settled = square < SETTLED * (margin < 1 ? margin : 1);
    // A step below 1 keeps every level positive.
    if (!settled && square < 1 && ++steps[lane] != MAX_STEPS) {
      for (int c = 0; c != k; c++) {
        levels[c][lane] = next[c][lane];
      }
      return true;
    }
    int caseNumber = waiting.cases[boxes[lane]];
    int at = boxes[lane] * waiting.stride;
    boolean inside = settled;
    for (int c = 0; c != k; c++) {
      inside &=
          next[c][lane] >= waiting.numbers[at + c] && next[c][lane] <= waiting.numbers[at + k + c];
    }
    if (inside) {
      roots.add(caseNumber, next, lane);
    } else {
      int to = failed.push(caseNumber);
      System.arraycopy(waiting.numbers, at, failed.numbers, to, failed.stride);
      failed.numbers[to + failed.newtonBelow] *= RETRY;
    }
    return false;
  }
}
