package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Hipparchus;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.multistart.Starts;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.simplex.Simplexes;
import org.evolv.model.Network;

/**
 * One step of a 15-dimensional simplex, replaying the values of 32 real climbs, against
 * Hipparchus's.
 */
public class SimplexSuite extends HotPath {
  static final int BUDGET = 3000;

  /** The two round differently, and the climb's expansions magnify that. */
  private static final double SAME_VERTEX = 1e-6;

  private static final Network NETWORK = Network.named("C-A-B-C");

  private final double[][] starts = starts();

  private static double[][] starts() {
    Starts drawn = Defaults.on(Kernel.scalar()).search(NETWORK).starts();
    return IntStream.rangeClosed(1, Simplexes.LANES)
        .mapToObj(start -> Arrays.stream(drawn.point(start)).map(StrictMath::log).toArray())
        .toArray(double[][]::new);
  }

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Simplexes simplexes = simplexes(kernel);
    double[][] values = climb(kernel, simplexes);
    for (int lane = 0; lane < starts.length; lane++) {
      // The last trial may be a reflection that has yet to be accepted.
      double best = Math.min(simplexes.bestValue(lane), values[BUDGET - 1][lane]);
      check("the best value", best, Arrays.stream(column(values, lane)).min().orElseThrow(), 0);
    }
    check(
        "the first climb's gain of at least half a bit",
        Math.min(0.5, values[0][0] - simplexes.bestValue(0)),
        0.5,
        0);
    check(
        "the best vertex",
        Hipparchus.digest(simplexes.best(0)),
        Hipparchus.simplex(starts[0], column(values, 0)).answer(0),
        SAME_VERTEX);
    return cycle(
        BUDGET,
        operations / Simplexes.LANES,
        step -> {
          for (int lane = 0; step == 0 && lane < starts.length; lane++) {
            simplexes.begin(lane, starts[lane]);
          }
          return simplexes.tell(values[step]);
        });
  }

  @Override
  public Baseline baseline(int operations) {
    return Hipparchus.simplex(
        starts[0], column(climb(Kernel.scalar(), simplexes(Kernel.scalar())), 0));
  }

  private static double[] column(double[][] values, int lane) {
    return Arrays.stream(values).mapToDouble(step -> step[lane]).toArray();
  }

  private Simplexes simplexes(Kernel kernel) {
    return new Simplexes(kernel, starts.length, starts[0].length, Integer.MAX_VALUE, 0, 0);
  }

  /**
   * Returns by step the values that the simplexes meet on the real objective, infinite outside its
   * domain.
   */
  private double[][] climb(Kernel kernel, Simplexes simplexes) {
    Assembly assembly = Defaults.on(kernel);
    Problem problem = assembly.problem(NETWORK);
    Batch batch = Batch.of(problem, assembly.objective(), kernel, false);
    for (int lane = 0; lane < starts.length; lane++) {
      batch.begin(lane, problem);
      simplexes.begin(lane, starts[lane]);
    }
    double[] low =
        Arrays.copyOf(
            problem.parameters().stream().mapToDouble(Parameter::lowestLog).toArray(),
            batch.points[0].length);
    double[][] values = new double[BUDGET][Simplexes.LANES];
    for (double[] step : values) {
      int inside = Lanes.of(kernel).exp(simplexes.trials, batch.points, -1, low, Parameter.BOX);
      batch.evaluate(inside);
      Arrays.setAll(
          step,
          lane -> (inside >>> lane & 1) != 0 ? -batch.values[lane] : Double.POSITIVE_INFINITY);
      simplexes.tell(step);
    }
    return values;
  }
}
