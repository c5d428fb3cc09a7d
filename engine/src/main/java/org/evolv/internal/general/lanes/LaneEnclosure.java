package org.evolv.internal.general.lanes;

import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;

/**
 * Finds every steady state that can be stable, for many points under all their inputs. It tightens
 * and halves boxes, one per lane, until each is shown to hold no such state, or one that Newton's
 * method has found. A box's fate depends on that box alone, so no result depends on a neighbour.
 */
public final class LaneEnclosure {
  /** Newton's method is first tried on a box of this radius, in logarithms. */
  private static final double NEWTON_BELOW = 0.5;

  /** A box that tightens to this share of its radii is tried again before it is halved. */
  private static final double TIGHTER = 0.6;

  /** A box of this radius that is still unsettled lies on a fold to rounding. */
  private static final double SMALLEST = 3e-7;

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
  private final double[] overlap;
  private final double[] regularity;
  private final double[] determinant;
  private final double[] before;
  private final double[] after;

  /** Each lane's case, and its box's radius for Newton's method. */
  private final int[] cases = new int[Registers.LANES];

  private final double[] newtonBelow = new double[Registers.LANES];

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
    overlap = registers.row(program.overlap);
    regularity = registers.row(program.regularity);
    determinant = registers.row(program.determinant);
    before = registers.row(program.before);
    after = registers.row(program.after);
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
      while (open.size != 0) {
        int count = fill();
        registers.run(count);
        for (int lane = 0; lane != count; lane++) {
          judge(lane);
        }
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
        int owner = point * plan.inputs + input;
        roots.clear(owner);
        allowance[owner] = mostBoxes;
        int at = open.push(owner);
        for (int c = 0; c != k; c++) {
          open.numbers[at + c] = points[point].floor(plan.cut[c]) * (1 - BoxProgram.ROUNDING);
          open.numbers[at + k + c] = points[point].ceiling(plan.cut[c]) * (1 + BoxProgram.ROUNDING);
        }
        open.numbers[at + open.newtonBelow] = NEWTON_BELOW;
      }
    }
  }

  /** Moves boxes from the stack into the lanes, and returns how many. */
  private int fill() {
    int lane = 0;
    while (lane != Registers.LANES && open.size != 0) {
      int owner = open.cases[--open.size];
      if (allowance[owner]-- == 0) {
        roots.abandon(owner);
      } else if (!roots.isAbandoned(owner)) {
        int at = open.size * open.stride;
        loader.load(lane, points[owner >> plan.inducers], owner & (plan.inputs - 1));
        for (int c = 0; c != k; c++) {
          low[c][lane] = open.numbers[at + c];
          high[c][lane] = open.numbers[at + k + c];
        }
        newtonBelow[lane] = open.numbers[at + open.newtonBelow];
        cases[lane++] = owner;
      }
    }
    return lane;
  }

  /** Drops a lane's box, or stacks what is left of it. */
  private void judge(int lane) {
    boolean regular = regularity[lane] > 0;
    boolean empty = overlap[lane] < 0 || (regular && determinant[lane] < 0);
    double radius = after[lane];
    for (int c = 0; c != k && !Double.isNaN(radius); c++) {
      empty |= newLow[c][lane] > newHigh[c][lane];
    }
    if (empty) {
      return;
    } else if (regular && radius < newtonBelow[lane]) {
      push(polisher.waiting, lane, radius);
    } else if (Double.isNaN(radius)) {
      roots.abandon(cases[lane]);
    } else if (before[lane] < SMALLEST) {
      roots.markFold(cases[lane]);
    } else if (radius <= TIGHTER * before[lane]) {
      push(open, lane, newtonBelow[lane]);
    } else {
      int widest = 0;
      for (int c = 1; c != k; c++) {
        widest = effect[c][lane] > effect[widest][lane] ? c : widest;
      }
      double middle = Math.sqrt(newLow[widest][lane] * newHigh[widest][lane]);
      int upper = push(open, lane, newtonBelow[lane]);
      int lower = push(open, lane, newtonBelow[lane]);
      open.numbers[upper + widest] = open.numbers[lower + k + widest] = middle;
    }
  }

  private int push(BoxStack stack, int lane, double radius) {
    int at = stack.push(cases[lane]);
    for (int c = 0; c != k; c++) {
      stack.numbers[at + c] = newLow[c][lane];
      stack.numbers[at + k + c] = newHigh[c][lane];
    }
    stack.numbers[at + stack.newtonBelow] = radius;
    return at;
  }
}
