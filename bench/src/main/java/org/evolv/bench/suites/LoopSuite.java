package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.openjdk.jmh.annotations.Param;

/**
 * All states of a point's eight inputs without a guess, against eight companion matrices in EJML.
 */
public class LoopSuite extends HotPath {
  /** The polynomial's degree. */
  @Param({"degree-5", "degree-9"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = trials();
    Stages stages = stages(trials.get(0));
    checkAll(
        trials.size(),
        solver(stages, Defaults.points(trials)),
        baseline(operations)::answer,
        SIX_DIGITS);
    return cycle(
        SAMPLE,
        operations,
        solver(stages, Replay.sample(kernel, trials.get(0).network().loopLength(), SAMPLE)));
  }

  private static IntToDoubleFunction solver(Stages stages, List<ParameterSet> points) {
    Network[] networks =
        points.stream().map(point -> (Network) point.network()).toArray(Network[]::new);
    double[][] thetas = points.stream().map(ParameterSet::toArray).toArray(double[][]::new);
    return i -> stages.solve(networks[i], thetas[i]);
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.lowestRoots(trials().stream().map(Trial::polynomials).toList());
  }

  private List<Trial> trials() {
    return Trial.sample(kind.equals("degree-5") ? 2 : 3);
  }
}
