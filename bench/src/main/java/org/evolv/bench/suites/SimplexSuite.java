package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.evolv.internal.chain.ChainEvaluator;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplex;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;

/**
 * One step of a 15-dimensional simplex, replaying a real climb's values, against the scalar twin.
 */
public class SimplexSuite extends HotPath {
  private static final int BUDGET = 3000;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    Trial first = Trial.read("overlapping").get(16);
    double[] start = Arrays.stream(first.parameters().toArray()).map(StrictMath::log).toArray();
    Kernel kernel = vectorOrScalar(baseline);
    ChainEvaluator evaluator = new ChainEvaluator(first.network(), kernel, Settings.defaults());
    Simplex simplex = new Simplex(kernel, Parameters.COUNT, Integer.MAX_VALUE, 1e-9, 1e-9);
    simplex.begin(start);
    double[] values = new double[BUDGET];
    for (int n = 0; n < BUDGET; n++) {
      double[] theta = Arrays.stream(simplex.trial()).map(StrictMath::exp).toArray();
      values[n] = -evaluator.value(Quantity.OBJECTIVE, theta);
      simplex.tell(values[n]);
    }
    check(
        "the best vertex",
        simplex.bestValue(),
        Arrays.stream(values).filter(Double::isFinite).min().orElseThrow(),
        0);
    check(
        "the climb's gain of at least half a bit",
        Math.min(0.5, values[0] - simplex.bestValue()),
        0.5,
        0);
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
}
