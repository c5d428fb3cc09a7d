package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * The reporter's variance under eight inputs in closed form, against eight dense solves in EJML.
 */
public class CovarianceSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = trials();
    Stages[] stages = trials.stream().map(trial -> stages(kernel, trial)).toArray(Stages[]::new);

    IntToDoubleFunction own = i -> stages[i].variance();
    return overAll(stages.length, operations, own, baseline(operations)::answer, SIX_DIGITS);
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.variances(
        trials().stream()
            .map(trial -> Input.all().stream().map(trial::equation).toList())
            .toList());
  }

  private static List<Trial> trials() {
    return Stream.of(1, 2, 3).flatMap(length -> Trial.sample(length).stream()).toList();
  }
}
