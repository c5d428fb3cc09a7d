package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeSolver;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * The reporter's variance under eight inputs in closed form, against eight dense solves in EJML.
 */
@SuppressWarnings("deprecation")
public class CovarianceSuite extends HotPath {
  /** The points whose states fill a cascade's lanes. */
  private static final int POINTS = Cascade.LANES / Input.COUNT;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = trials();
    CascadeSolver solver = CascadeSolver.of(kernel);
    Cascade[] cascades = new Cascade[trials.size() / POINTS];
    for (int i = 0; i < cascades.length; i++) {
      cascades[i] = new Cascade(trials.get(i * POINTS).network().loopLength(), 1);
      for (int point = 0; point < POINTS; point++) {
        stages(trials.get(i * POINTS + point)).copyStates(cascades[i], point * Input.COUNT);
      }
    }
    Baseline dense = baseline(operations);
    return overAll(
        cascades.length,
        operations / POINTS,
        i -> variances(solver, cascades[i]),
        i -> IntStream.range(i * POINTS, (i + 1) * POINTS).mapToDouble(dense::answer).sum(),
        SIX_DIGITS);
  }

  private static double variances(CascadeSolver solver, Cascade cascade) {
    solver.solve(cascade, -1);
    double[] rows = cascade.rows;
    int last = (Cascade.STAGES - 1) * Cascade.LANES;
    double sum = 0;
    for (int lane = 0; lane < Cascade.LANES; lane++) {
      double slope = rows[Cascade.SLOPES + last + lane];
      sum += slope * slope * rows[Cascade.FELT + lane] + rows[Cascade.LEVELS + last + lane];
    }
    return sum;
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
