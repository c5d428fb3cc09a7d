package org.evolv.bench.replay;

import static org.evolv.bench.inputs.Answers.check;

import java.util.function.IntToDoubleFunction;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.model.Behaviour;

/**
 * Holds the answers of a {@link Replay} to the careful evaluator's, at a point of every 17th step
 * that is not on a fold.
 */
public final class ReplayCheck {
  private static final int EVERY = 17;

  /** Rounding decides a gradient only within the last digits of a fold. */
  private static final double MOST_WITHOUT_RESULTS = 0.01;

  private ReplayCheck() {}

  /** Checks a batch's values, and that few of its points have no results. */
  public static void values(
      Assembly assembly, Objective objective, Step[] steps, IntToDoubleFunction own) {
    int without = 0;
    for (int k = 0; k < steps.length; k++) {
      double value = own.applyAsDouble(k);
      without += value == Replay.NO_RESULTS ? 1 : 0;
      if (k % EVERY == 0 && !careful(assembly, steps, k).onFold()) {
        double right =
            new Evaluator(steps[k].problem(), objective, assembly.kernel, false)
                .value(theta(steps, k));
        check("step " + k, value, right, 1e-5 * (1 + Math.abs(right)));
      }
    }
    check(
        "the share of points without results",
        (double) without / steps.length,
        0,
        MOST_WITHOUT_RESULTS);
  }

  /** Checks a model's level of the reporter, which may be that of any state of the first input. */
  public static void levels(Assembly assembly, Step[] steps, IntToDoubleFunction own) {
    for (int k = 0; k < steps.length; k++) {
      double level = own.applyAsDouble(k);
      if (k % EVERY == 0) {
        Behaviour careful = careful(assembly, steps, k);
        double error =
            careful.modes().get(0).stream()
                .mapToDouble(mode -> Math.abs(level / mode.mean() - 1))
                .min()
                .orElseThrow();
        check(
            "the relative error at step " + k,
            error,
            0,
            careful.onFold() ? Double.MAX_VALUE : 1e-6);
      }
    }
  }

  private static Behaviour careful(Assembly assembly, Step[] steps, int k) {
    return assembly.describer(steps[k].network()).describe(theta(steps, k));
  }

  private static double[] theta(Step[] steps, int k) {
    return Replay.point(steps[k], Replay.witness(steps[k].lanes(), k)).toArray();
  }
}
