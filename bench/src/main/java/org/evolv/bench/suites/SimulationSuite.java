package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Gillespie;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.inputs.Unregulated;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.exact.Trajectory;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;

/** One Gillespie event at recorded optima, against the textbook direct method. */
public class SimulationSuite extends HotPath {
  private static final int CELLS = 16;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Unregulated.check(cell(kernel, Unregulated.TRIAL));
    IntToDoubleFunction[] cells =
        trials().stream().map(trial -> cell(kernel, trial)).toArray(IntToDoubleFunction[]::new);
    int each = operations / CELLS;
    return () -> {
      double sum = 0;
      for (IntToDoubleFunction cell : cells) {
        sum += cell.applyAsDouble(each);
      }
      return sum;
    };
  }

  @Override
  public Baseline baseline(int operations) {
    return Gillespie.cells(trials(), operations / CELLS);
  }

  private static List<Trial> trials() {
    return Trial.read("separated").subList(0, CELLS);
  }

  /** Returns a cell that takes a number of events and gives its copies of A. */
  private static IntToDoubleFunction cell(Kernel kernel, Trial trial) {
    Reactions rates =
        new ChainProblem(trial.network(), kernel, Settings.defaults())
            .reactions(trial.parameters().toArray(), 0);
    UniformRandomProvider random = RandomStream.SIMULATION.of(1, trial.network().index(), 0);
    // The cell starts without A, and with the other genes at the levels that go with that.
    double[] levels = new double[4];
    double[] production = new double[4];
    for (int gene = 1; gene < levels.length; gene++) {
      rates.regulate(gene - 1, levels, production);
      levels[gene] = production[gene] / rates.decay()[gene];
    }
    Trajectory cell = new Trajectory(rates, levels, random);
    return events -> {
      cell.advance(Double.MAX_VALUE, events);
      return cell.copies(0);
    };
  }
}
