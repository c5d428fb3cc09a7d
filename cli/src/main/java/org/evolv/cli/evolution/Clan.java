package org.evolv.cli.evolution;

import java.util.List;
import org.evolv.cli.table.Statistics;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;
import org.evolv.results.Spread;

/**
 * One network's lineages, and what its run says of it.
 *
 * @param functions how many its ancestors have
 * @param meanMinimum I₀, or NaN if the run has not been analyzed
 */
record Clan(
    Wiring network,
    List<Lineage> lineages,
    Arrivals arrivals,
    List<Transition> transitions,
    double e,
    int functions,
    double meanMinimum) {
  long substitutions() {
    return lineages.stream().mapToLong(Lineage::substitutions).sum();
  }

  /** Returns the changes of function per thousand substitutions. */
  double functionChanges() {
    return 1000.0
        * lineages.stream().mapToLong(Lineage::functionChanges).sum()
        / (double) substitutions();
  }

  /** Returns by lineage how far the information fell below the ancestor's. */
  double[] losses() {
    return Statistics.of(lineages, each -> each.firstInformation() - each.lowestInformation());
  }

  static double standardError(double[] values) {
    return Spread.of(values).deviation() / Math.sqrt(values.length);
  }
}
