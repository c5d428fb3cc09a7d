package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
import org.openjdk.jmh.annotations.Param;

/** One whole evaluation as the search makes it, against the literal evaluator. */
public class ObjectiveSuite extends HotPath {
  private static final int WALKS = 16;

  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  @SuppressWarnings("deprecation")
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = Defaults.byStep(Integer.parseInt(kind));
    Batch batch =
        Batch.of(
            Defaults.on(kernel).problem(trials.get(0).network()),
            Objective.INFORMATION,
            kernel,
            false);
    IntToDoubleFunction step = Defaults.stepper(batch, Defaults.points(trials), WALKS, kernel);
    checkAll(
        Trial.STEPS,
        step,
        n ->
            IntStream.range(0, WALKS)
                .mapToDouble(lane -> trials.get(n * WALKS + lane).information())
                .sum(),
        bits -> 5e-5);
    return replay(kernel, operations);
  }

  private DoubleSupplier replay(Kernel kernel, int operations) {
    Assembly assembly = Defaults.on(kernel);
    Step[] steps = Replay.steps(kernel, Integer.parseInt(kind));
    IntToDoubleFunction own =
        Replay.through(Batch.of(steps[0].problem(), assembly.objective(), kernel, false), steps);
    ReplayCheck.values(assembly, assembly.objective(), steps, own);
    return cycle(steps.length, operations / Replay.LANES, own);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.evaluation(Trial.sample(Integer.parseInt(kind)));
  }
}
