package org.evolv.bench.suites;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.model.Input;

/** One 4×4 Lyapunov equation, against the 16×16 Kronecker system in EJML. */
public class BartelsStewartSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    double[][][] equations =
        IntStream.rangeClosed(1, 3)
            .boxed()
            .flatMap(
                length ->
                    Trial.sample(length).stream().map(trial -> trial.equation(new Input(length))))
            .toArray(double[][][]::new);
    BartelsStewart solver = new BartelsStewart(4);
    double[] covariance = new double[16];
    IntToDoubleFunction dense = i -> Dense.lyapunov(4, equations[i][0], equations[i][1])[15];
    IntToDoubleFunction own =
        i -> {
          solver.solve(equations[i][0], equations[i][1], covariance);
          return covariance[15];
        };
    return overAll(
        equations.length, operations, baseline ? dense : own, baseline ? own : dense, SIX_DIGITS);
  }
}
