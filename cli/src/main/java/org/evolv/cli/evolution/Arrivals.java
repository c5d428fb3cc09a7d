package org.evolv.cli.evolution;

import java.util.Arrays;
import java.util.List;
import org.evolv.model.Experiment;
import org.evolv.results.Lineage;

/**
 * When some lineages reached their targets, or in drift first changed their functions. Those that
 * never did are censored at the limit of mutations.
 */
final class Arrivals {
  private final int[] times;
  private final int lineages;
  private final int limit;

  Arrivals(List<Lineage> all, Experiment experiment) {
    times =
        all.stream()
            .filter(each -> hasArrived(each, experiment))
            .mapToInt(each -> experiment.drift() ? each.firstChange() : each.mutations())
            .sorted()
            .toArray();
    lineages = all.size();
    limit = experiment.mutations();
  }

  static boolean hasArrived(Lineage lineage, Experiment experiment) {
    return experiment.drift() ? lineage.functionChanges() > 0 : lineage.reached();
  }

  int count() {
    return times.length;
  }

  double share() {
    return (double) times.length / lineages;
  }

  /** Returns the share that has arrived within so many mutations. */
  double shareBy(double mutations) {
    return (double) Arrays.stream(times).filter(time -> time <= mutations).count() / lineages;
  }

  /**
   * Returns half the width of Wilson's interval of one standard error, which is not zero at a share
   * of 0 or 1.
   */
  double error(double share) {
    return Math.sqrt(share * (1 - share) / lineages + 0.25 / lineages / lineages)
        / (1 + 1.0 / lineages);
  }

  /** Returns the fewest mutations within which half have arrived, or NaN if fewer ever do. */
  double median() {
    return 2 * times.length < lineages ? Double.NaN : times[(lineages - 1) / 2];
  }

  /**
   * The median's rank has a standard deviation of √n / 2, so its error is half the time between the
   * ranks that far to each side. Where the later is censored, the limit stands in, and the error is
   * at least the earlier side's.
   */
  double medianError() {
    if (Double.isNaN(median()) || lineages < 2) {
      return Double.NaN;
    }
    int reach = (int) Math.max(1, Math.round(Math.sqrt(lineages) / 2));
    int early = times[Math.max(0, (lineages - 1) / 2 - reach)];
    int late = Math.min(lineages - 1, (lineages - 1) / 2 + reach);
    return late < times.length
        ? (times[late] - early) / 2.0
        : Math.max((limit - early) / 2.0, median() - early);
  }
}
