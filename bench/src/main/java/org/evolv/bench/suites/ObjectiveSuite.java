package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.problem.Trials;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;
import org.openjdk.jmh.annotations.Param;

/**
 * One whole evaluation as the search makes it, 16 walks at a time, against the literal evaluator.
 */
public class ObjectiveSuite extends HotPath {
  private static final int WALKS = 16;

  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  @SuppressWarnings("deprecation")
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = Trial.walks(Integer.parseInt(kind));
    double[][] thetas = Trial.thetas(trials);
    Batch batch = new ChainProblem(trials.get(0).network(), kernel, Settings.defaults()).batch();
    for (int slot = 0; slot < WALKS; slot++) {
      batch.begin(
          slot,
          new ChainProblem(trials.get(slot * Trial.STEPS).network(), kernel, Settings.defaults()));
    }
    Trials slots = new Trials(batch, Parameters.COUNT, Quantity.INFORMATION, 0);
    slots.loaded = (1 << WALKS) - 1;
    IntToDoubleFunction step =
        n -> {
          for (int slot = 0; slot < WALKS; slot++) {
            slots.points[slot] = thetas[slot * Trial.STEPS + n];
          }
          batch.evaluate(slots);
          double sum = 0;
          for (int slot = 0; slot < WALKS; slot++) {
            sum += slots.values[slot];
          }
          return sum;
        };
    return overAll(
        Trial.STEPS,
        operations / WALKS,
        step,
        n ->
            IntStream.range(0, WALKS)
                .mapToDouble(slot -> trials.get(slot * Trial.STEPS + n).information())
                .sum(),
        bits -> 5e-5);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.evaluation(Trial.sample(Integer.parseInt(kind)));
  }
}
