package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.evolv.model.Wiring;
import org.openjdk.jmh.annotations.Param;

/** The objective with all its slopes, against the literal evaluator's information alone. */
public class GradientSuite extends HotPath {
  /**
   * The answers are held to differences of the evaluator over this step, along all parameters at
   * once.
   */
  private static final double STEP = 1e-6;

  /** The paper's networks with a loop of three, or a user's circuit. */
  @Param({"paper", "ring"})
  public String kind;

  private List<ParameterSet> points() {
    return kind.equals("paper")
        ? Defaults.points(Trial.sample(3))
        : CircuitPoints.walks(CircuitPoints.named(kind)).subList(0, CircuitPoints.WALKS);
  }

  private List<Evaluator> evaluators(Function<Wiring, Evaluator> make) {
    Map<Wiring, Evaluator> made = new HashMap<>();
    return points().stream().map(point -> made.computeIfAbsent(point.network(), make)).toList();
  }

  /**
   * Returns the sum of the gradient's entries, from differences of an objective's careful values.
   */
  static double difference(ParameterSet point, Objective objective) {
    Kernel kernel = Kernel.fastest();
    Evaluator evaluator =
        new Evaluator(Defaults.on(kernel).problem(point.network()), objective, kernel, false);
    return DoubleStream.of(-STEP, STEP)
        .map(
            step ->
                evaluator.value(
                        Arrays.stream(point.toArray())
                            .map(value -> value * Math.exp(step))
                            .toArray())
                    / (2 * step))
        .sum();
  }

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<ParameterSet> points = points();
    double[][] thetas = points.stream().map(ParameterSet::toArray).toArray(double[][]::new);
    List<Evaluator> evaluators = evaluators(network -> Defaults.objective(network, kernel, true));
    return overAll(
        thetas.length,
        operations,
        i -> {
          evaluators.get(i).value(thetas[i]);
          return Defaults.sum(evaluators.get(i).gradient());
        },
        i -> difference(points.get(i), Defaults.on(kernel).objective()),
        right -> 1e-3 * (1 + Math.abs(right)));
  }

  @Override
  public Baseline baseline(int operations) {
    return kind.equals("paper") ? Literal.evaluation(Trial.sample(3)) : Literal.circuit(points());
  }

  @Override
  public DoubleSupplier twin(int operations) {
    double[][] thetas = points().stream().map(ParameterSet::toArray).toArray(double[][]::new);
    List<Evaluator> evaluators =
        evaluators(network -> Defaults.information(network, Kernel.fastest()));
    return overAll(
        thetas.length,
        operations,
        i -> evaluators.get(i).value(thetas[i]),
        baseline(operations)::answer,
        bits -> 1e-7);
  }
}
