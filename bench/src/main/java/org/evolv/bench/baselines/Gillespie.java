package org.evolv.bench.baselines;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.inputs.Unregulated;
import org.evolv.model.Gene;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** One cell without inducers, by the textbook's direct method: all rates anew at every event. */
public final class Gillespie {
  /** So many events take about as long as one start of a search. */
  private static final int REFERENCE_EVENTS = 65_536;

  @SuppressWarnings("deprecation")
  private static final List<Gene> GENES = List.of(Gene.values());

  private final SplittableRandom random = new SplittableRandom(1);
  private final double basal;
  private final double[] maximal = new double[GENES.size()];
  private final double[] binding = new double[GENES.size()];
  private final double[] decay = new double[GENES.size()];
  private final int[] regulator = new int[GENES.size()];
  private final boolean[] activated = new boolean[GENES.size()];
  private final double[] copies = new double[GENES.size()];
  private final double[] propensity = new double[2 * GENES.size()];
  private double time;

  @SuppressWarnings("deprecation")
  private Gillespie(Trial trial) {
    Parameters theta = trial.parameters();
    basal = theta.get("a0");
    for (int j = 0; j < GENES.size(); j++) {
      Gene gene = GENES.get(j);
      maximal[j] = theta.get("a" + gene);
      binding[j] = theta.get("K" + gene);
      decay[j] =
          gene == Gene.G ? Settings.defaults().get(Setting.REPORTER_DECAY) : theta.get("R" + gene);
      regulator[j] = GENES.indexOf(trial.network().regulator(gene));
      activated[j] = trial.network().isActivated(gene);
    }
  }

  /** Takes a cell of each trial through a number of events, each of them an operation. */
  public static Baseline cells(List<Trial> trials, int events) {
    Unregulated.check(new Gillespie(Unregulated.TRIAL)::advance);
    List<Gillespie> cells = trials.stream().map(Gillespie::new).toList();
    return new Baseline(cells.size(), cells.size() * events, i -> cells.get(i).advance(events));
  }

  /**
   * A reference workload for parallel code: this many new cells, each of them an operation, on a
   * pool with a thread for every processor.
   */
  public static Baseline onAllThreads(int cells) {
    Unregulated.check(new Gillespie(Unregulated.TRIAL)::advance);
    ForkJoinPool pool = new ForkJoinPool(Runtime.getRuntime().availableProcessors());
    return new Baseline(1, cells, i -> pool.submit(() -> inParallel(cells)).join());
  }

  private static double inParallel(int cells) {
    return IntStream.range(0, cells)
        .parallel()
        .mapToDouble(cell -> new Gillespie(Unregulated.TRIAL).advance(REFERENCE_EVENTS))
        .sum();
  }

  /** Returns the copies of A after some more events. */
  private double advance(int events) {
    for (int n = 0; n < events; n++) {
      double total = 0;
      for (int j = 0; j < copies.length; j++) {
        double x2 = copies[regulator[j]] * copies[regulator[j]];
        double k2 = binding[j] * binding[j];
        propensity[2 * j] = basal + maximal[j] * (activated[j] ? x2 : k2) / (x2 + k2);
        propensity[2 * j + 1] = decay[j] * copies[j];
        total += propensity[2 * j] + propensity[2 * j + 1];
      }
      time -= Math.log(1 - random.nextDouble()) / total;
      int reaction = 0;
      for (double pick = random.nextDouble() * total;
          reaction < propensity.length - 1 && pick >= propensity[reaction];
          reaction++) {
        pick -= propensity[reaction];
      }
      copies[reaction / 2] += reaction % 2 == 0 ? 1 : -1;
    }
    return Double.isFinite(time) ? copies[0] : Double.NaN;
  }
}
