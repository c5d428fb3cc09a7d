package org.evolv.bench.suites;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.circuit.Circuit;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Param;

/** One evaluation of a user's circuit as the search makes it, against the literal one on EJML. */
public class CircuitObjectiveSuite extends HotPath {
  /** The circuit. */
  @Param({"ring", "triad"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Circuit circuit = CircuitPoints.named(kind);
    Baseline literal = Literal.circuit(CircuitPoints.walks(circuit));
    int walks = CircuitPoints.WALKS;
    checkAll(
        CircuitPoints.STEPS,
        CircuitPoints.stepper(circuit, kernel),
        step ->
            IntStream.range(step * walks, (step + 1) * walks).mapToDouble(literal::answer).sum(),
        bits -> 5e-5);
    Batch batch =
        Batch.of(Defaults.on(kernel).problem(circuit), Objective.INFORMATION, kernel, false);
    return CircuitPoints.longWalks(circuit, batch, Objective.INFORMATION, kernel, operations);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.circuit(
        CircuitPoints.walks(CircuitPoints.named(kind)).subList(0, CircuitPoints.WALKS));
  }
}
