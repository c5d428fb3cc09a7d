package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.openjdk.jmh.annotations.Param;

/**
 * All states of a point's eight inputs without a guess, against eight companion matrices in EJML.
 */
public class LoopSuite extends HotPath {
  /** The polynomial's degree. */
  @Param({"degree-5", "degree-9"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials = Trial.sample(kind.equals("degree-5") ? 2 : 3);
    Kernel kernel = Kernel.scalar();
    Stages[] stages = trials.stream().map(trial -> trial.stages(kernel)).toArray(Stages[]::new);
    List<List<double[]>> polynomials =
        trials.stream()
            .map(trial -> Input.all().stream().map(trial.literal()::polynomial).toList())
            .toList();
    IntToDoubleFunction dense =
        i -> polynomials.get(i).stream().mapToDouble(p -> Dense.realRoots(p)[0]).sum();
    IntToDoubleFunction own = i -> stages[i].solve();
    return overAll(
        stages.length, operations, baseline ? dense : own, baseline ? own : dense, SIX_DIGITS);
  }
}
