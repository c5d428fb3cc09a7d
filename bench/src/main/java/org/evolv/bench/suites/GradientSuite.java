package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Answers;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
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

  private List<ParameterSet> timed(Kernel kernel) {
    return kind.equals("paper")
        ? Replay.sample(kernel, 3, SAMPLE)
        : CircuitPoints.scattered(CircuitPoints.named(kind));
  }

  /** Returns the call that gives the sum of the gradient's entries at one of some points. */
  private static IntToDoubleFunction slopes(List<ParameterSet> points, Kernel kernel) {
    Map<Wiring, Evaluator> made = new HashMap<>();
    Evaluator[] evaluators =
        points.stream()
            .map(
                point ->
                    made.computeIfAbsent(
                        point.network(), network -> Defaults.objective(network, kernel, true)))
            .toArray(Evaluator[]::new);
    double[][] thetas = points.stream().map(ParameterSet::toArray).toArray(double[][]::new);
    return i ->
        Double.isFinite(evaluators[i].value(thetas[i]))
            ? Defaults.sum(evaluators[i].gradient())
            : 0;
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
    checkAll(
        points.size(),
        slopes(points, kernel),
        i -> difference(points.get(i), Defaults.on(kernel).objective()),
        right -> 1e-3 * (1 + Math.abs(right)));
    IntToDoubleFunction own = slopes(timed(kernel), kernel);
    long without = IntStream.range(0, SAMPLE).filter(i -> own.applyAsDouble(i) == 0).count();
    Answers.check("the share of points without a gradient", (double) without / SAMPLE, 0, 0.01);
    return cycle(SAMPLE, operations, own);
  }

  @Override
  public Baseline baseline(int operations) {
    return kind.equals("paper") ? Literal.evaluation(Trial.sample(3)) : Literal.circuit(points());
  }

  @Override
  public DoubleSupplier twin(int operations) {
    Function<Wiring, Evaluator> careful =
        network -> Defaults.information(network, Kernel.fastest());
    checkAll(
        points().size(),
        Defaults.each(points(), careful),
        baseline(operations)::answer,
        bits -> 1e-7);
    return cycle(SAMPLE, operations, Defaults.each(timed(Kernel.fastest()), careful));
  }
}
