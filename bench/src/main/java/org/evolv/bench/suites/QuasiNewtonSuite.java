package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.inputs.Answers;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.quasinewton.QuasiNewton;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Setting;

/**
 * One step of the quasi-Newton method in 15 dimensions, replaying a real climb, against a step of
 * Hipparchus's simplex.
 */
public class QuasiNewtonSuite extends HotPath {
  private static final double TOLERANCE = 1e-6;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Network network = Network.named("C-A-B-C");
    SearchPlan search = Defaults.on(kernel).search(network);
    Problem problem = search.problem();
    double[] start = Arrays.stream(search.starts().point(1)).map(StrictMath::log).toArray();
    QuasiNewton method =
        new QuasiNewton(
            kernel,
            problem.parameters().stream().mapToDouble(Parameter::lowestLog).toArray(),
            problem.parameters().stream().mapToDouble(Parameter::highestLog).toArray(),
            Setting.BUDGET.defaultValue(),
            TOLERANCE);
    double[][] told = climb(Defaults.objective(network, kernel, true), method, start);
    Answers.check(
        "the last slopes",
        Arrays.stream(told[told.length - 1], 0, start.length).map(Math::abs).max().orElseThrow(),
        0,
        TOLERANCE);
    return () -> {
      for (int n = 0; n < operations; n++) {
        if (method.evaluations() == told.length) {
          method.begin(start);
        }
        method.tell(told[method.evaluations()][start.length], told[method.evaluations()], 0);
      }
      return method.bestValue();
    };
  }

  /** Returns each trial's gradient, followed by its value. */
  private static double[][] climb(Evaluator evaluator, QuasiNewton method, double[] start) {
    List<double[]> told = new ArrayList<>();
    method.begin(start);
    for (QuasiNewton.Status status = QuasiNewton.Status.RUNNING;
        status == QuasiNewton.Status.RUNNING; ) {
      double[] row = new double[start.length + 1];
      row[start.length] =
          evaluator.value(Arrays.stream(method.trial()).map(StrictMath::exp).toArray());
      System.arraycopy(evaluator.gradient(), 0, row, 0, start.length);
      Arrays.setAll(row, k -> -row[k]);
      told.add(row);
      status = method.tell(row[start.length], row, 0);
    }
    return told.toArray(double[][]::new);
  }

  @Override
  public Baseline baseline(int operations) {
    return new SimplexSuite().baseline(operations);
  }
}
