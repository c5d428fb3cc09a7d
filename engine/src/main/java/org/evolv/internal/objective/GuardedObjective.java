package org.evolv.internal.objective;

import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.results.Guarded;

/** The objective that does not reward the errors of the linear noise approximation. */
public record GuardedObjective(Price price, double doubtPrice) {
  /** Copies are whole, and rounding to a whole number has this variance. */
  private static final Information COUNTED = new Information(1.0 / 12);

  /** The guarded information alone, of which a point without results has none. */
  public static final Objective INFORMATION = Objective.orNothing(COUNTED);

  /** Minus the doubt alone. */
  public static final Objective MINUS_DOUBT = Objective.of(new Doubt(1));

  public Objective objective() {
    return Objective.of(COUNTED, price, new Doubt(doubtPrice));
  }

  /** Gives the objective and its parts at full accuracy, for one thread. */
  public final class Assessor {
    private final CarefulModel model;
    private final Term.Adder[] parts;

    /** Makes a workspace. */
    public Assessor(Problem problem, Kernel kernel) {
      model = problem.carefulModel(objective().needs(false));
      States states = model.states();
      parts =
          new Term.Adder[] {
            COUNTED.on(states, kernel, true),
            price.on(states, kernel, true),
            new Doubt(1).on(states, kernel, true)
          };
    }

    /** Returns what a point is worth. */
    public Guarded assess(double[] theta) {
      model.solve(new double[][] {theta}, 1);
      double bits = part(0);
      double doubt = Double.isNaN(bits) ? Double.NaN : 0 - part(2);
      return new Guarded(bits, doubt, bits + part(1) - doubtPrice * doubt);
    }

    private double part(int place) {
      int solved = model.states().solved & 1;
      double[] value = {solved == 0 ? Double.NaN : 0};
      parts[place].add(solved, value);
      return value[0];
    }
  }
}
