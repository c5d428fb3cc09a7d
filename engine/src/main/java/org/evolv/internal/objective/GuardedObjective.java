package org.evolv.internal.objective;

import java.util.List;
import java.util.Optional;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.results.Fit;
import org.evolv.results.Guarded;

/** The objective that does not reward the errors of the linear noise approximation. */
public record GuardedObjective(Price price, double doubtPrice) {
  /** Copies are whole, and rounding to a whole number has this variance. */
  static final double COUNTING = 1.0 / 12;

  /** The guarded information. */
  public static final Information COUNTED = new Information(COUNTING);

  /** The guarded information alone, of which a point without results has none. */
  public static final Objective INFORMATION = Objective.orNothing(COUNTED);

  /** Minus the doubt alone. */
  public static final Objective MINUS_DOUBT = Objective.of(new Doubt(1));

  public Objective objective() {
    return Objective.of(COUNTED, price, new Doubt(doubtPrice));
  }

  /**
   * Returns the objective with minus the mismatch to a level for each input, in place of the
   * information.
   */
  public Objective objective(List<Integer> target) {
    return Objective.of(new Mismatch(target), price, new Doubt(doubtPrice));
  }

  /** Returns what either objective takes off. */
  public Objective costs() {
    return Objective.of(price, new Doubt(doubtPrice));
  }

  /** Gives the objective and its parts at full accuracy, for one thread. */
  public final class Assessor {
    private final CarefulModel model;
    private final Term.Adder[] parts;
    private final Mismatch.Comparer comparer;

    /** Makes a workspace. */
    public Assessor(Problem problem, Kernel kernel) {
      model = problem.carefulModel(objective().needs(false));
      States states = model.states();
      comparer = new Mismatch.Comparer(states, kernel);
      parts =
          new Term.Adder[] {
            COUNTED.on(states, kernel, true),
            price.on(states, kernel, true),
            new Doubt(1).on(states, kernel, true),
            comparer
          };
    }

    /**
     * Returns what a point is worth, and how it fits a level for each input unless there are none.
     */
    public Guarded assess(double[] theta, List<Integer> target) {
      model.solve(new double[][] {theta}, 1);
      double bits = part(0);
      double doubt = Double.isNaN(bits) ? Double.NaN : 0 - part(2);
      double price = part(1);
      return new Guarded(
          bits,
          doubt,
          bits + price - doubtPrice * doubt,
          target.isEmpty()
              ? Optional.empty()
              : Optional.of(fit(target, price - doubtPrice * doubt)));
    }

    private Fit fit(List<Integer> target, double minusCosts) {
      comparer.aim(0, target);
      double mismatch = 0 - part(3);
      if (Double.isNaN(mismatch + minusCosts)) {
        return new Fit(Double.NaN, Double.NaN, Double.NaN, 0, 0);
      }
      int weakest = comparer.weakest(0);
      return new Fit(
          comparer.fidelity(0),
          mismatch,
          minusCosts - mismatch,
          comparer.lower(weakest) + 1,
          comparer.higher(weakest) + 1);
    }

    private double part(int place) {
      int solved = model.states().solved & 1;
      double[] value = {solved == 0 ? Double.NaN : 0};
      parts[place].add(solved, value);
      return value[0];
    }
  }
}
