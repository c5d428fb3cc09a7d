package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * The reporter's variance under eight inputs in closed form, against eight dense solves in EJML.
 */
public class CovarianceSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials =
        Stream.of(1, 2, 3).flatMap(length -> Trial.sample(length).stream()).toList();
    Kernel kernel = Kernel.fastest();
    Stages[] stages = trials.stream().map(trial -> trial.stages(kernel)).toArray(Stages[]::new);
    List<List<double[][]>> equations =
        trials.stream().map(trial -> Input.all().stream().map(trial::equation).toList()).toList();
    IntToDoubleFunction dense =
        i ->
            equations.get(i).stream()
                .mapToDouble(pair -> Dense.lyapunov(4, pair[0], pair[1])[15])
                .sum();
    IntToDoubleFunction own = i -> stages[i].variance();
    return overAll(
        stages.length, operations, baseline ? dense : own, baseline ? own : dense, SIX_DIGITS);
  }
}
