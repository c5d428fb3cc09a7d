package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.evolv.model.Wiring;
import org.openjdk.jmh.annotations.Param;

/** One evaluation of a user's circuit at full accuracy, against the literal one on EJML. */
public class CircuitEvaluationSuite extends HotPath {
  /** The circuit. */
  @Param({"ring", "triad"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Function<Wiring, Evaluator> careful = circuit -> Defaults.information(circuit, kernel);
    checkAll(
        points().size(),
        Defaults.each(points(), careful),
        baseline(operations)::answer,
        bits -> 1e-7);
    return cycle(
        SAMPLE,
        operations,
        Defaults.each(CircuitPoints.scattered(CircuitPoints.named(kind)), careful));
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.circuit(points());
  }

  private List<ParameterSet> points() {
    return CircuitPoints.walks(CircuitPoints.named(kind)).subList(0, CircuitPoints.WALKS);
  }
}
