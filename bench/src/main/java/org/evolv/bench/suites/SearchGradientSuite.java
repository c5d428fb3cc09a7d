package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.bench.replay.ReplayCheck;
import org.evolv.bench.replay.Step;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.openjdk.jmh.annotations.Param;

/**
 * The objective with its gradient as a search makes them, against the literal evaluator's
 * information alone. Every other lane has the careful accuracy, as in a real climb.
 */
public class SearchGradientSuite extends HotPath {
  private static final int WALKS = CircuitPoints.WALKS;
  private static final int EVERY_OTHER = 0x55555555;

  /** The paper's networks with a loop of three, or a user's circuit. */
  @Param({"paper", "ring", "triad"})
  public String kind;

  private List<ParameterSet> points() {
    return kind.equals("paper")
        ? Defaults.points(Defaults.byStep(3))
        : CircuitPoints.walks(CircuitPoints.named(kind));
  }

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    return prepare(kernel, operations, Defaults.on(kernel).objective());
  }

  DoubleSupplier prepare(Kernel kernel, int operations, Objective objective) {
    List<ParameterSet> points = points();
    Assembly assembly = Defaults.on(kernel);
    Batch batch = Batch.of(assembly.problem(points.get(0).network()), objective, kernel, true);
    batch.smooth = EVERY_OTHER;
    checkAll(
        points.size() / WALKS,
        Defaults.stepper(batch, points, WALKS, kernel),
        step ->
            points.subList(step * WALKS, (step + 1) * WALKS).stream()
                .mapToDouble(point -> GradientSuite.difference(point, objective))
                .sum(),
        right -> 1e-3 * (1 + Math.abs(right)));
    if (!kind.equals("paper")) {
      return CircuitPoints.longWalks(
          CircuitPoints.named(kind), batch, objective, kernel, operations);
    }
    Step[] steps =
        Arrays.stream(Replay.steps(kernel, 3))
            .map(step -> step.withSmooth(EVERY_OTHER))
            .toArray(Step[]::new);
    IntToDoubleFunction own = Replay.through(batch, steps);
    ReplayCheck.values(assembly, objective, steps, own);
    return cycle(steps.length, operations / Replay.LANES, own);
  }

  @Override
  public Baseline baseline(int operations) {
    return kind.equals("paper")
        ? Literal.evaluation(Trial.sample(3))
        : Literal.circuit(points().subList(0, WALKS));
  }
}
