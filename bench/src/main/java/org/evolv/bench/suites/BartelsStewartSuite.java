package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/** One 4×4 Lyapunov equation, against the 16×16 Kronecker system in EJML. */
public class BartelsStewartSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    double[][][] equations = equations();
    BartelsStewart solver = new BartelsStewart(4);
    double[] covariance = new double[16];
    IntToDoubleFunction own =
        i -> {
          solver.solve(equations[i][0], equations[i][1], covariance);
          return covariance[15];
        };
    return overAll(equations.length, operations, own, baseline(operations)::answer, SIX_DIGITS);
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
