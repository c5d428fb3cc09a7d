package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Hipparchus;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplex;
import org.evolv.model.Parameters;

/** One step of a 15-dimensional simplex, replaying a real climb's values, against Hipparchus's. */
public class SimplexSuite extends HotPath {
  private static final int BUDGET = 3000;

  /** The two round differently, and the climb's expansions magnify that. */
  private static final double SAME_VERTEX = 1e-6;

  private final Trial first = Trial.read("overlapping").get(16);
  private final double[] start =
      Arrays.stream(first.parameters().toArray()).map(StrictMath::log).toArray();

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Simplex simplex = simplex(kernel);
    double[] values = climb(kernel, simplex);
    check("the best value", simplex.bestValue(), Arrays.stream(values).min().orElseThrow(), 0);
    check(
        "the climb's gain of at least half a bit",
        Math.min(0.5, values[0] - simplex.bestValue()),
        0.5,
        0);
    check(
        "the best vertex",
        Hipparchus.digest(simplex.best()),
        Hipparchus.simplex(start, values).answer(0),
        SAME_VERTEX);
    return () -> {
      for (int n = 0; n < operations; n++) {
        if (simplex.evaluations() == BUDGET) {
          simplex.begin(start);
        }
        simplex.tell(values[simplex.evaluations()]);
      }
      return simplex.bestValue();
    };
  }

  @Override
  public Baseline baseline(int operations) {
    return Hipparchus.simplex(start, climb(Kernel.scalar(), simplex(Kernel.scalar())));
  }

  @SuppressWarnings("deprecation")
  private static Simplex simplex(Kernel kernel) {
    return new Simplex(kernel, Parameters.COUNT, Integer.MAX_VALUE, 1e-9, 1e-9);
  }

  /** Returns the values that a simplex meets on the real objective, infinite where it has none. */
  private double[] climb(Kernel kernel, Simplex simplex) {
    Evaluator evaluator = Defaults.objective(first.network(), kernel, false);
    simplex.begin(start);
    double[] values = new double[BUDGET];
    for (int n = 0; n < BUDGET; n++) {
      double[] theta = Arrays.stream(simplex.trial()).map(StrictMath::exp).toArray();
      double cost = -evaluator.value(theta);
      values[n] = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
      simplex.tell(values[n]);
    }
    return values;
  }
}
