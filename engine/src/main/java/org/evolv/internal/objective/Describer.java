package org.evolv.internal.objective;

import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;

/** Gives everything that is reported about a point, at full accuracy, for one thread. */
public final class Describer {
  /** A point is on a fold if scaling K by 1 ± this changes its states or moves I by FOLD_BITS. */
  private static final double FOLD_NUDGE = 1e-9;

  private static final double FOLD_BITS = 1e-6;

  /**
   * If no mode moves or widens by this share of σ, I moves by less than FOLD_BITS: by the
   * Cauchy–Schwarz inequality, at most 2.5 times that share times the 3.5 bits of an input's
   * surprise.
   */
  private static final double STILL = 1e-7;

  private static final int LANE = 0;

  private final CarefulModel model;
  private final States states;
  private final Term.Adder information;
  private final Term.Adder price;
  private final double[][] points = new double[1][];
  private final double[] value = new double[1];

  /** Each mode's mean and variance at the point itself. */
  private final double[] modes;

  /** Makes a workspace. */
  public Describer(Problem problem, Price price, Kernel kernel) {
    model = problem.carefulModel(Needs.BASIC);
    states = model.states();
    information = new Information().on(states, kernel, true);
    this.price = price.on(states, kernel, true);
    modes = new double[2 * states.inputs * states.mean.values.length];
  }

  /** Returns what the problem does at a point. */
  public Behaviour describe(double[] theta) {
    boolean solved = solve(theta);
    double bits = information();
    price.add(states.solved & 1, value);
    double objective = value[LANE];
    double meanCount = solved ? Price.meanCount(states, LANE) : Double.NaN;
    // The fold comes last, since looking for it solves other points.
    return model.describe().with(bits, objective, meanCount, isOnFold(theta, bits));
  }

  private boolean solve(double[] theta) {
    points[LANE] = theta;
    model.solve(points, 1);
    return states.solved != 0;
  }

  private double information() {
    value[LANE] = states.solved != 0 ? 0 : Double.NaN;
    information.add(states.solved & 1, value);
    return value[LANE];
  }

  private boolean isOnFold(double[] theta, double bits) {
    int regime = states.regimes[LANE];
    boolean solved = states.solved != 0;
    if (solved) {
      compareModes(true);
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      if (solve(model.nudged(theta, 1 + sign * FOLD_NUDGE)) != solved
          || states.regimes[LANE] != regime) {
        return true;
      } else if (solved && !compareModes(false)) {
        double moved = information();
        if (Math.abs(moved - bits) > FOLD_BITS || Double.isNaN(moved) != Double.isNaN(bits)) {
          return true;
        }
      } else if (!model.hasFolds()) {
        // The other side is as still.
        break;
      }
    }
    return false;
  }

  /**
   * Returns whether the modes are those that were kept, within STILL; and may keep them instead.
   */
  private boolean compareModes(boolean keep) {
    boolean still = true;
    for (int input = 0, k = 0; input != states.inputs; input++) {
      for (int state = 0; state != states.count(LANE, input); state++, k += 2) {
        double mean = states.mean.values[state][states.at(LANE, input)];
        double variance = states.variance.values[state][states.at(LANE, input)];
        still &=
            (mean - modes[k]) * (mean - modes[k]) < STILL * STILL * modes[k + 1]
                && Math.abs(variance - modes[k + 1]) < 2 * STILL * modes[k + 1];
        if (keep) {
          modes[k] = mean;
          modes[k + 1] = variance;
        }
      }
    }
    return still;
  }
}
