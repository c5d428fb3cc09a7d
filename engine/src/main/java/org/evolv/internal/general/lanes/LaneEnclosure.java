package org.evolv.internal.general.lanes;

import java.util.Arrays;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.tape.Registers;

/**
 * Finds every steady state that can be stable, for many points under all their inputs. It tightens
 * and halves boxes, one per lane, until each is shown to hold no such state, or one that Newton's
 * method has found. A box's fate depends on that box alone, so no result depends on a neighbour.
 */
public final class LaneEnclosure {
  /** Newton's method is first tried on a box of this size, in logarithms. */
  private static final double NEWTON_BELOW = 8;

  public final Roots roots;

  private final Plan plan;
  private final int k;
  private final Kinetics[] points;
  private final Polisher polisher;
  private final BoxStack open;

  /** By case, the boxes that it may still take. */
  private final int[] allowance;

  private final int mostBoxes;

  private final Registers registers;
  private final RecordedKinetics.Loader loader;
  private final double[][] low;
  private final double[][] high;
  private final double[][] newLow;
  private final double[][] newHigh;
  private final double[][] effect;
  private final double[] newtonBelow;
  private final double[] size;
  private final double[] fate;

  /** Each lane's case, and by fate a bit for each lane that has met it. */
  private final int[] cases = new int[Registers.LANES];

  private final long[] fates = new long[BoxProgram.FATES];

  /** A bit for each lane that has a box. */
  private long busy;

  /** Makes a workspace for some points, which gives one up if an input takes over so many boxes. */
  public LaneEnclosure(RootPrograms programs, Kernel kernel, Kinetics[] points, int mostBoxes) {
    BoxProgram program = programs.box;
    plan = program.kinetics.plan;
    k = plan.cut.length;
    this.points = points;
    this.mostBoxes = mostBoxes;
    roots = new Roots(plan, points.length);
    polisher = new Polisher(programs.newton, kernel, points, roots);
    open = new BoxStack(k);
    allowance = new int[points.length * plan.inputs];
    registers = new Registers(program.program, kernel);
    loader = program.kinetics.loader(registers);
    low = registers.rows(program.low);
    high = registers.rows(program.high);
    newLow = registers.rows(program.newLow);
    newHigh = registers.rows(program.newHigh);
    effect = registers.rows(program.effect);
    newtonBelow = registers.row(program.newtonBelow);
    size = registers.row(program.size);
    fate = registers.row(program.fate);
  }

  /** Finds the roots of the points in a bit mask, and returns those for which it has them all. */
  public int solve(int lanes) {
    if (k == 0) {
      return lanes;
    }
    roots.abandoned = roots.onFold = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      openBoxes(Integer.numberOfTrailingZeros(rest));
    }
    while (open.size != 0) {
      for (fill(); busy != 0; fill()) {
        step();
      }
      polisher.polish(open);
    }
    roots.onFold &= ~roots.abandoned;
    roots.abandoned |= roots.onFold;
    for (int rest = lanes & ~roots.abandoned; rest != 0; rest &= rest - 1) {
      for (int input = 0; input != plan.inputs; input++) {
        if ((input & ~plan.moving) == 0) {
          roots.close(Integer.numberOfTrailingZeros(rest) * plan.inputs + input);
        }
      }
    }
    return lanes & ~roots.abandoned;
  }

  /** Returns those of the last points that were given up because they lie on a fold to rounding. */
  public int onFold() {
    return roots.onFold;
  }

  /** Stacks the box of all levels that the cut genes can have, for each input that moves them. */
  private void openBoxes(int point) {
    for (int input = 0; input != plan.inputs; input++) {
      if ((input & ~plan.moving) == 0) {
        int caseNumber = point * plan.inputs + input;
        roots.clear(caseNumber);
        allowance[caseNumber] = mostBoxes;
        int at = open.push(caseNumber);
        for (int c = 0; c != k; c++) {
          open.numbers[at + c] = points[point].floor(plan.cut[c]) * (1 - BoxProgram.ROUNDING);
          open.numbers[at + k + c] = points[point].ceiling(plan.cut[c]) * (1 + BoxProgram.ROUNDING);
        }
        open.numbers[at + open.newtonBelow] = NEWTON_BELOW;
      }
    }
  }

  /** Gives idle lanes the boxes on the stack, and then those of the highest lanes. */
  private void fill() {
    while (busy != -1) {
      int idle = Long.numberOfTrailingZeros(~busy);
      if (open.size != 0) {
        int at = --open.size * open.stride;
        enter(idle, open.cases[open.size], at);
      } else if (Lanes.padded(Long.bitCount(busy)) < width()) {
        int last = width() - 1;
        busy ^= 1L << last;
        push(open, last, newtonBelow[last]);
      } else {
        return;
      }
    }
  }

  private int width() {
    return Long.SIZE - Long.numberOfLeadingZeros(busy);
  }

  private void enter(int lane, int caseNumber, int at) {
    if (roots.isAbandoned(caseNumber)) {
      return;
    }
    loader.load(lane, points[caseNumber >> plan.inducers], caseNumber & (plan.inputs - 1));
    for (int c = 0; c != k; c++) {
      low[c][lane] = open.numbers[at + c];
      high[c][lane] = open.numbers[at + k + c];
    }
    newtonBelow[lane] = open.numbers[at + open.newtonBelow];
    cases[lane] = caseNumber;
    busy |= 1L << lane;
  }

  /**
   * Tightens every lane's box. The lanes are sorted by their fates before any is acted on, since
   * the processor cannot foresee one. A box that goes on stays in its lane.
   */
  private void step() {
    int width = width();
    registers.run(width);
    for (int c = 0; c != k; c++) {
      System.arraycopy(newLow[c], 0, low[c], 0, width);
      System.arraycopy(newHigh[c], 0, high[c], 0, width);
    }
    Arrays.fill(fates, 0);
    for (long rest = busy; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      fates[--allowance[cases[lane]] < 0 ? BoxProgram.LOST : (int) fate[lane]] |= 1L << lane;
    }
    busy = fates[BoxProgram.TIGHTEN] | fates[BoxProgram.HALVE];
    for (long rest = fates[BoxProgram.HALVE]; rest != 0; rest &= rest - 1) {
      halve(Long.numberOfTrailingZeros(rest));
    }
    for (long rest = fates[BoxProgram.POLISH]; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      push(polisher.waiting, lane, size[lane]);
    }
    for (long rest = fates[BoxProgram.FOLD]; rest != 0; rest &= rest - 1) {
      roots.markFold(cases[Long.numberOfTrailingZeros(rest)]);
    }
    for (long rest = fates[BoxProgram.LOST]; rest != 0; rest &= rest - 1) {
      roots.abandon(cases[Long.numberOfTrailingZeros(rest)]);
    }
  }

  /** Stacks the upper half of a lane's box. */
  private void halve(int lane) {
    int widest = 0;
    for (int c = 1; c != k; c++) {
      widest = effect[c][lane] > effect[widest][lane] ? c : widest;
    }
    int upper = push(open, lane, newtonBelow[lane]);
    high[widest][lane] = Math.sqrt(low[widest][lane] * high[widest][lane]);
    open.numbers[upper + widest] = high[widest][lane];
  }

  private int push(BoxStack stack, int lane, double radius) {
    int at = stack.push(cases[lane]);
    for (int c = 0; c != k; c++) {
      stack.numbers[at + c] = low[c][lane];
      stack.numbers[at + k + c] = high[c][lane];
    }
    stack.numbers[at + stack.newtonBelow] = radius;
    return at;
  }
}
