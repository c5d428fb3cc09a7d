package org.evolv.bench.suites;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.internal.kernel.Cubic;
import org.evolv.internal.literal.Dense;
import org.evolv.model.Input;

/** One self-loop's cubic, against the eigenvalues of its companion matrix in EJML. */
public class CubicSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    double[][] cubics =
        Trial.sample(1).stream()
            .flatMap(
                trial ->
                    Stream.of(1, 6, 3, 8)
                        .map(input -> trial.literal().polynomial(new Input(input))))
            .toArray(double[][]::new);
    Cubic cubic = new Cubic();
    double[] roots = new double[3];
    IntToDoubleFunction dense = i -> Dense.realRoots(cubics[i])[0];
    IntToDoubleFunction own =
        i -> {
          cubic.solve(cubics[i][3], cubics[i][2], cubics[i][1], cubics[i][0], roots);
          return roots[0];
        };
    return overAll(
        cubics.length, operations, baseline ? dense : own, baseline ? own : dense, SIX_DIGITS);
  }
}
