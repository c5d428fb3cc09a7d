package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.openjdk.jmh.annotations.Param;

/** One evaluation of a user's circuit at full accuracy, against the literal one on EJML. */
public class CircuitEvaluationSuite extends HotPath {
  /** The circuit. */
  @Param({"ring", "triad"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    double[][] thetas = points().stream().map(ParameterSet::toArray).toArray(double[][]::new);
    Evaluator evaluator = Defaults.information(CircuitPoints.named(kind), kernel);
    return overAll(
        thetas.length,
        operations,
        i -> evaluator.value(thetas[i]),
        baseline(operations)::answer,
        bits -> 1e-7);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.circuit(points());
  }

  private List<ParameterSet> points() {
    return CircuitPoints.walks(CircuitPoints.named(kind)).subList(0, CircuitPoints.WALKS);
  }
}
