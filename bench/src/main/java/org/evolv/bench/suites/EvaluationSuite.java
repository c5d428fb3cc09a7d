package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.openjdk.jmh.annotations.Param;

/** One whole evaluation at full accuracy, against the literal evaluator on EJML. */
public class EvaluationSuite extends HotPath {
  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = Trial.sample(Integer.parseInt(kind));
    double[][] thetas = Trial.thetas(trials);
    Evaluator[] byNetwork =
        Network.all().stream()
            .map(network -> Defaults.information(network, kernel))
            .toArray(Evaluator[]::new);
    return overAll(
        thetas.length,
        operations,
        i -> byNetwork[trials.get(i).network().index()].value(thetas[i]),
        i -> trials.get(i).information(),
        bits -> 1e-7);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.evaluation(Trial.sample(Integer.parseInt(kind)));
  }
}
