package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Wiring;
import org.openjdk.jmh.annotations.Param;

/** One whole evaluation at full accuracy, against the literal evaluator on EJML. */
public class EvaluationSuite extends HotPath {
  /** The loop's length. */
  @Param({"1", "2", "3"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    int length = Integer.parseInt(kind);
    List<Trial> trials = Trial.sample(length);
    Function<Wiring, Evaluator> careful = network -> Defaults.information(network, kernel);
    checkAll(
        trials.size(),
        Defaults.each(Defaults.points(trials), careful),
        i -> trials.get(i).information(),
        bits -> 1e-7);
    return cycle(SAMPLE, operations, Defaults.each(Replay.sample(kernel, length, SAMPLE), careful));
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.evaluation(Trial.sample(Integer.parseInt(kind)));
  }
}
