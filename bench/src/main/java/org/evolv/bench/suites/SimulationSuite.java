package org.evolv.bench.suites;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.exact.Trajectory;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;

/** One Gillespie event at recorded optima, against the textbook direct method on the same rates. */
public class SimulationSuite extends HotPath {
  private static final int CELLS = 16;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    // Without regulation each of A, B and C averages (a0 + a) / R = 20 copies.
    Trial plain =
        new Trial(
            "",
            Network.named("C-A-B-C"),
            Parameters.of(1, 1, 1, 1, 1, 1e9, 1e9, 1e9, 1e9, 0.1, 0.1, 0.1, 2, 2, 2),
            0);
    DoubleUnaryOperator known = cell(baseline, plain);
    check(
        "the mean of A",
        IntStream.range(0, 2000).mapToDouble(n -> known.applyAsDouble(201)).average().orElseThrow(),
        20,
        0.6);
    DoubleUnaryOperator[] cells =
        Trial.read("separated").stream()
            .limit(CELLS)
            .map(trial -> cell(baseline, trial))
            .toArray(DoubleUnaryOperator[]::new);
    int each = operations / CELLS;
    return () -> {
      double sum = 0;
      for (DoubleUnaryOperator cell : cells) {
        sum += cell.applyAsDouble(each);
      }
      return sum;
    };
  }

  /** Returns a cell that takes a number of events and gives its copies of A. */
  private static DoubleUnaryOperator cell(boolean baseline, Trial trial) {
    Reactions rates =
        new ChainProblem(trial.network(), Kernel.scalar(), Settings.defaults())
            .reactions(trial.parameters().toArray(), 0);
    UniformRandomProvider random = RandomStream.SIMULATION.of(1, trial.network().index(), 0);
    if (baseline) {
      double[] state = new double[5];
      return events -> direct(rates, state, (int) events, random);
    }
    // The cell starts without A, and with the other genes at the levels that go with that.
    double[] levels = new double[4];
    double[] production = new double[4];
    for (int gene = 1; gene < levels.length; gene++) {
      rates.regulate(gene - 1, levels, production);
      levels[gene] = production[gene] / rates.decay()[gene];
    }
    Trajectory cell = new Trajectory(rates, levels, random);
    return events -> {
      cell.advance(Double.MAX_VALUE, (long) events);
      return cell.copies(0);
    };
  }

  /** The state holds the four genes' copies and the time. */
  private static double direct(
      Reactions rates, double[] state, int events, UniformRandomProvider random) {
    double[] propensity = new double[8];
    double[] production = new double[4];
    double[] decay = rates.decay();
    for (int n = 0; n < events; n++) {
      double total = 0;
      for (int gene = 0; gene < 3; gene++) {
        rates.regulate(gene, state, production);
      }
      for (int gene = 0; gene < 4; gene++) {
        propensity[2 * gene] = production[gene];
        propensity[2 * gene + 1] = decay[gene] * state[gene];
        total += propensity[2 * gene] + propensity[2 * gene + 1];
      }
      state[4] -= Math.log(1 - random.nextDouble()) / total;
      int reaction = 0;
      for (double pick = random.nextDouble() * total;
          reaction < 7 && pick >= propensity[reaction];
          reaction++) {
        pick -= propensity[reaction];
      }
      state[reaction / 2] += reaction % 2 == 0 ? 1 : -1;
    }
    return state[0];
  }
}
