package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Answers;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;

/** One 4×4 Lyapunov equation, against the 16×16 Kronecker system in EJML. */
public class BartelsStewartSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    double[][][] recorded = equations();
    checkAll(recorded.length, solver(recorded), baseline(operations)::answer, SIX_DIGITS);
    List<double[][]> replayed = new ArrayList<>();
    for (int length = 1; length <= 3; length++) {
      Stages stages = stages(Trial.sample(length).get(0));
      for (ParameterSet point : Replay.sample(kernel, length, SAMPLE / 3)) {
        stages.solve((Network) point.network(), point.toArray());
        replayed.add(stages.equation(replayed.size() % 8));
      }
    }
    IntToDoubleFunction own = solver(replayed.toArray(double[][][]::new));
    long declined =
        IntStream.range(0, replayed.size()).filter(i -> !(own.applyAsDouble(i) > 0)).count();
    Answers.check("the share of equations declined", (double) declined / replayed.size(), 0, 0.01);
    return cycle(replayed.size(), operations, own);
  }

  /** On a fold the solver may decline, which counts as 0. */
  private static IntToDoubleFunction solver(double[][][] equations) {
    BartelsStewart solver = new BartelsStewart(4);
    double[] covariance = new double[16];
    return i ->
        solver.solve(equations[i][0], equations[i][1], covariance)
                == BartelsStewart.Outcome.UNSOLVABLE
            ? 0
            : covariance[15];
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.variances(Arrays.stream(equations()).map(Collections::singletonList).toList());
  }

  @SuppressWarnings("deprecation")
  private static double[][][] equations() {
    return IntStream.rangeClosed(1, 3)
        .boxed()
        .flatMap(
            length -> Trial.sample(length).stream().map(trial -> trial.equation(new Input(length))))
        .toArray(double[][][]::new);
  }
}
