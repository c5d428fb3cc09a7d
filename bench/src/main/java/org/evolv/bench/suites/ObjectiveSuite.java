package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.internal.kernel.EvaluatorBatch;
import org.evolv.model.Settings;
import org.openjdk.jmh.annotations.Param;

/** One whole evaluation as the search makes it, 16 walks at a time, against the scalar twin. */
public class ObjectiveSuite extends HotPath {
  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials = Trial.walks(Integer.parseInt(kind));
    double[][] thetas = Trial.thetas(trials);
    EvaluatorBatch batch = new EvaluatorBatch(vectorOrScalar(baseline), Settings.defaults());
    for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
      batch.begin(slot, trials.get(slot * Trial.STEPS).network());
    }
    IntToDoubleFunction step =
        n -> {
          for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
            batch.load(slot, thetas[slot * Trial.STEPS + n]);
          }
          batch.evaluate();
          double sum = 0;
          for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
            sum += batch.information(slot);
          }
          return sum;
        };
    return overAll(
        Trial.STEPS,
        operations / EvaluatorBatch.SLOTS,
        step,
        n ->
            IntStream.range(0, EvaluatorBatch.SLOTS)
                .mapToDouble(slot -> trials.get(slot * Trial.STEPS + n).information())
                .sum(),
        bits -> 5e-5);
  }
}
