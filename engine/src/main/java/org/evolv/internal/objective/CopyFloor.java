package org.evolv.internal.objective;

import org.evolv.internal.problem.Column;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Optimizer;

/**
 * Keeps a search to where every gene has enough copies. A gene whose lowest level in any stable
 * state falls short of the floor by d = ln(floor / level) costs 10 d bits. A slope rather than a
 * wall leads starts in from outside, and no optimum gains this much by stepping out.
 *
 * @param rounding the d up to which the slope's foot is a parabola, so that a gradient can vanish
 */
public record CopyFloor(double floor, double rounding) implements Term {
  private static final double COST = 10;

  /** The slope begins this far inside, since an end point may rest just beyond its foot. */
  private static final double MARGIN = 1.001;

  private static final double ROUNDING = 0.004;

  /**
   * The genes' ratios are multiplied up to this before a logarithm is taken. One is at most 1e45.
   */
  private static final double LARGEST_PRODUCT = 1e200;

  /** Returns the floor that keeps an optimizer's end points at this many copies or more. */
  public static CopyFloor keeping(double copies, Optimizer optimizer) {
    return new CopyFloor(copies * MARGIN, optimizer == Optimizer.GRADIENT ? ROUNDING : 0);
  }

  @Override
  public boolean needsLevels() {
    return true;
  }

  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    return (lanes, values) -> {
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        values[lane] -= COST * shortfall(states, lane);
      }
    };
  }

  /** Returns the sum of the genes' rounded d, and adds the cost's derivatives. */
  private double shortfall(States states, int lane) {
    double sum = 0;
    double product = 1;
    for (Column gene : states.levels) {
      int lowestState = 0;
      int lowestAt = lane;
      for (int input = 0; input != states.inputs; input++) {
        for (int state = 0, at = states.at(lane, input);
            state != states.count(lane, input);
            state++) {
          if (gene.values[state][at] < gene.values[lowestState][lowestAt]) {
            lowestState = state;
            lowestAt = at;
          }
        }
      }
      double lowest = gene.values[lowestState][lowestAt];
      if (lowest < floor) {
        product *= floor / lowest;
        double d = rounding > 0 ? Elementary.log(floor / lowest) : 0;
        double steepness = d < rounding ? d / rounding : 1;
        sum -= d < rounding ? d - d * steepness / 2 : rounding / 2;
        if (states.needs.gradient()) {
          gene.derivatives[lowestState][lowestAt] += COST * steepness / lowest;
        }
      }
      if (product > LARGEST_PRODUCT) {
        sum += Elementary.log(product);
        product = 1;
      }
    }
    return Elementary.log2(product) * Elementary.LN2 + sum;
  }
}
