package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.model.Settings;
import org.openjdk.jmh.annotations.Param;

/** One whole evaluation at full accuracy, against the literal evaluator on EJML. */
public class EvaluationSuite extends HotPath {
  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials = Trial.sample(Integer.parseInt(kind));
    double[][] thetas = Trial.thetas(trials);
    Evaluator evaluator = new Evaluator(Kernel.fastest(), Settings.defaults());
    return overAll(
        thetas.length,
        operations,
        baseline
            ? i -> trials.get(i).literal().information()
            : i -> evaluator.information(trials.get(i).network(), thetas[i]),
        i -> trials.get(i).information(),
        bits -> 1e-7);
  }
}
