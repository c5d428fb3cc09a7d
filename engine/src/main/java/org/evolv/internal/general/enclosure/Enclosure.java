package org.evolv.internal.general.enclosure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.simd.Elementary;

/**
 * Finds the steady states of one part that can be stable. It tightens and halves boxes until each
 * is shown to hold none, or only one that is known, and so it cannot miss a state. If it runs out
 * of boxes, it falls back on a fixed set of starts and says so.
 */
final class Enclosure {
  /** States whose levels agree this closely are one; two that near lie on a fold to rounding. */
  private static final double SAME = 1e-6;

  /** A box of this radius is not halved again. */
  private static final double SMALLEST = 1e-7;

  /** Halvings of one gene from the widest box, 1e36, to the smallest. */
  private static final int HALVINGS = 32;

  /** A box that tightens to this share of its radii is tried again before it is halved. */
  private static final double TIGHTER = 0.6;

  private static final int STARTS = 256;
  private static final int RELAXATIONS = 40;

  /** How many more boxes an input may take, and whether all so far have been settled. */
  static final class Effort {
    int boxes;
    boolean proven;
  }

  private final Kinetics kinetics;
  private final int[] cut;
  private final int k;
  private final boolean switches;
  private final LoopMap map;
  private final Box box;
  private final double[] stack;
  private int top;

  /** The part's genes, the cut first. */
  private final int[] members;

  private final int size;

  /** Their levels in each state found. There is room for one more than can be used. */
  private final double[] states;

  private int count;

  Enclosure(Kinetics kinetics, Plan.Part part) {
    this.kinetics = kinetics;
    cut = part.cut();
    k = cut.length;
    switches = part.switches();
    map = new LoopMap(kinetics, part);
    box = new Box(kinetics, part);
    stack = new double[2 * k * (k * HALVINGS + 2)];
    members = IntStream.concat(Arrays.stream(cut), Arrays.stream(part.rest())).toArray();
    size = members.length;
    states = new double[size * (kinetics.plan.mostStates() + 1)];
  }

  /** Returns how many states there are below the levels that x has upstream. */
  int find(double[] x, Effort effort) {
    count = top = 0;
    if (k == 0) {
      return 1;
    }
    box.open(x);
    push();
    while (top > 0 && !isFinished()) {
      if (effort.boxes-- <= 0) {
        scatter(x);
        effort.proven &= !switches && count > 0;
        break;
      }
      pop();
      effort.proven &= examine(x);
    }
    return count;
  }

  private boolean isFinished() {
    return count * size == states.length || (!switches && count > 0);
  }

  /** Sets all the part's levels to those of a state. */
  void enter(int state, double[] x) {
    for (int c = 0; c != k; c++) {
      x[cut[c]] = states[state * size + c];
    }
    map.complete(x);
  }

  private void push() {
    for (int j : cut) {
      stack[top++] = box.low[j];
      stack[top++] = box.high[j];
    }
  }

  private void pop() {
    for (int c = k - 1; c >= 0; c--) {
      box.high[cut[c]] = stack[--top];
      box.low[cut[c]] = stack[--top];
    }
  }

  /** Settles the box or stacks what is left of it. Returns false if it can do neither. */
  private boolean examine(double[] x) {
    for (int round = 0; round != 2; round++) {
      if (!box.shrink()) {
        return true;
      }
    }
    double before = box.measure();
    int sign = box.linearize();
    if (sign < 0 || (sign > 0 && isKnownWithin(0)) || !box.narrow()) {
      return true;
    }
    double after = box.measure();
    // Near a fold many boxes have a positive sign and no state, and those do not tighten.
    if ((sign > 0 && after <= TIGHTER * before) || !switches || before < SMALLEST) {
      for (int j : cut) {
        x[j] = box.centre(j);
      }
      record(x);
      if (sign > 0 && isKnownWithin(before < SMALLEST ? SAME : 0)) {
        return true;
      } else if (before < SMALLEST) {
        return !switches && count > 0;
      }
    }
    if (after > TIGHTER * before) {
      if (top + 4 * k > stack.length) {
        return false;
      }
      int gene = cut[box.widest()];
      double low = box.low[gene];
      double middle = box.centre(gene);
      box.low[gene] = middle;
      push();
      box.low[gene] = low;
      box.high[gene] = middle;
    }
    push();
    return true;
  }

  /**
   * With a margin, the other genes must fit too: a steep loop can part two states that its cut
   * hardly does.
   */
  private boolean isKnownWithin(double margin) {
    for (int state = 0; state != count; state++) {
      boolean inside = true;
      for (int m = 0; m != (margin == 0 ? k : size); m++) {
        double level = states[state * size + m];
        inside &=
            level >= box.low[members[m]] * (1 - margin)
                && level <= box.high[members[m]] * (1 + margin);
      }
      if (inside) {
        return true;
      }
    }
    return false;
  }

  /** Adds the state that Newton's method reaches from x, if it reaches a new one. */
  private void record(double[] x) {
    if (!map.converge(x)) {
      return;
    }
    map.complete(x);
    for (int state = 0; state != count; state++) {
      boolean same = true;
      for (int m = 0; m != size; m++) {
        same &= Math.abs(states[state * size + m] - x[members[m]]) <= SAME * x[members[m]];
      }
      if (same) {
        return;
      }
    }
    for (int m = 0; m != size; m++) {
      states[count * size + m] = x[members[m]];
    }
    count++;
  }

  /** Starts from corners of the widest box, and then from points within it. */
  private void scatter(double[] x) {
    for (int start = 0; start < STARTS && !isFinished(); start++) {
      for (int c = 0; c != k; c++) {
        double share = Plan.scattered(start, c);
        double span = Elementary.log(kinetics.ceiling(cut[c]) / kinetics.floor(cut[c]));
        x[cut[c]] =
            kinetics.floor(cut[c])
                * Elementary.exp(span * (start < STARTS / 2 ? Math.rint(share) : share));
      }
      for (int round = 0; round < RELAXATIONS; round++) {
        map.relax(x);
      }
      record(x);
    }
  }
}
