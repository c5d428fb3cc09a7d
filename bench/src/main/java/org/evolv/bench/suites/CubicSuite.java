package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.cubic.Cubics;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * One self-loop's cubic in a batch of eight, against the eigenvalues of its companion matrix in
 * EJML.
 */
public class CubicSuite extends HotPath {
  private static final int TOGETHER = 8;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    double[][] cubics = cubics();
    Cubics solver = new Cubics(kernel, TOGETHER);
    // The inputs are taken in turn, so the first of each batch solves it.
    IntToDoubleFunction own =
        i -> {
          if (i % TOGETHER == 0) {
            for (int k = i; k < i + TOGETHER; k++) {
              solver.add(cubics[k][3], cubics[k][2], cubics[k][1], cubics[k][0]);
            }
            solver.solve();
          }
          return solver.root(i % TOGETHER, 0);
        };
    return overAll(cubics.length, operations, own, baseline(operations)::answer, SIX_DIGITS);
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.lowestRoots(Arrays.stream(cubics()).map(List::of).toList());
  }

  @SuppressWarnings("deprecation")
  private static double[][] cubics() {
    return Trial.sample(1).stream()
        .flatMap(
            trial ->
                Stream.of(1, 6, 3, 8).map(input -> trial.literal().polynomial(new Input(input))))
        .toArray(double[][]::new);
  }
}
