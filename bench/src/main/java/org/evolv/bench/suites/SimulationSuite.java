package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Gillespie;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.inputs.Unregulated;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.exact.Cell;
import org.evolv.internal.exact.CellLanes;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** One Gillespie event at recorded optima, against the textbook direct method. */
@OperationsPerInvocation(SimulationSuite.EVENTS)
public class SimulationSuite extends HotPath {
  /** Events a call: enough that taking up the cells hardly counts. */
  static final int EVENTS = 262_144;

  private static final int POINTS = 16;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Assembly assembly = Defaults.on(kernel);
    Unregulated.check(cells(assembly, Unregulated.TRIAL, 1));
    IntToDoubleFunction[] points =
        trials().stream()
            .map(trial -> cells(assembly, trial, Registers.LANES))
            .toArray(IntToDoubleFunction[]::new);
    int each = operations / POINTS / Registers.LANES;
    return () -> {
      double sum = 0;
      for (IntToDoubleFunction cells : points) {
        sum += cells.applyAsDouble(each);
      }
      return sum;
    };
  }

  @Override
  public Baseline baseline(int operations) {
    return Gillespie.cells(trials(), operations / POINTS);
  }

  private static List<Trial> trials() {
    return Trial.read("separated").subList(0, POINTS);
  }

  /**
   * Returns cells that each take a number of events, and the first of which gives its copies of A.
   */
  private static IntToDoubleFunction cells(Assembly assembly, Trial trial, int count) {
    double[] constants =
        assembly.problem(trial.network()).reactions().constants(trial.parameters().toArray(), 0);
    UniformRandomProvider random = RandomStream.SIMULATION.of(1, trial.network().index(), 0);
    List<Cell> cells =
        Stream.generate(() -> new Cell(constants, new double[4], random)).limit(count).toList();
    CellLanes lanes = new CellLanes(assembly.events(trial.network()), assembly.kernel);
    double[] neverTaken = new double[1];
    return events -> {
      for (int k = 0; k != count; k++) {
        cells.get(k).plan(neverTaken, Double.MAX_VALUE, events);
      }
      lanes.run(cells, () -> true);
      return cells.get(0).copies[0];
    };
  }
}
