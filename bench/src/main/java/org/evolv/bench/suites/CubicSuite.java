package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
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
    double[][] recorded = cubics(Trial.sample(1));
    checkAll(recorded.length, solver(kernel, recorded), baseline(operations)::answer, SIX_DIGITS);
    List<Trial> replayed = Replay.sample(kernel, 1, SAMPLE / 2).stream().map(Trial::at).toList();
    double[][] cubics = cubics(replayed);
    return cycle(cubics.length, operations, solver(kernel, cubics));
  }

  private static IntToDoubleFunction solver(Kernel kernel, double[][] cubics) {
    Cubics solver = new Cubics(kernel, TOGETHER);
    // The inputs are taken in turn, so the first of each batch solves it.
    return i -> {
      if (i % TOGETHER == 0) {
        for (int k = i; k < i + TOGETHER; k++) {
          solver.add(cubics[k][3], cubics[k][2], cubics[k][1], cubics[k][0]);
        }
        solver.solve();
      }
      return solver.root(i % TOGETHER, 0);
    };
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.lowestRoots(Arrays.stream(cubics(Trial.sample(1))).map(List::of).toList());
  }

  @SuppressWarnings("deprecation")
  private static double[][] cubics(List<Trial> trials) {
    return trials.stream()
        .flatMap(
            trial ->
                Stream.of(1, 6, 3, 8).map(input -> trial.literal().polynomial(new Input(input))))
        .toArray(double[][]::new);
  }
}
