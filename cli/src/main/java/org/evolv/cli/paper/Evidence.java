package org.evolv.cli.paper;

import java.util.List;
import org.evolv.model.Network;
import org.evolv.results.Significance;

/**
 * The quantities of a run that the paper's claims speak of. One that cannot be computed is NaN.
 *
 * @param leastNullP the smallest p that the number of pooled null draws allows
 * @param sign how many networks have E above 0.5, and the chance of so few
 * @param feature the feature of topology with the smallest p
 * @param dipAgainstE Kendall's τ-b over networks between E and the mean I₀ in log parameters
 */
record Evidence(
    List<OfNetwork> networks,
    OfSolutions solutions,
    double leastNullP,
    Significance sign,
    StrongestFeature feature,
    Dips logDips,
    Dips plainDips,
    Significance dipAgainstE) {

  /**
   * One network's counts and scores.
   *
   * @param error the jackknife's standard error of E
   * @param byRanks E under each distance between ranks but the paper's
   * @param nullP the smaller p against the two pooled nulls
   */
  record OfNetwork(
      Network network,
      int solutions,
      int merged,
      double e,
      double error,
      List<Double> byRanks,
      double jensenShannon,
      double nullP) {}

  /**
   * Summaries over the unmerged solutions of all networks.
   *
   * @param lowBits the 5% quantile of the information, and {@code highBits} the 95% one
   * @param meanCount the mean copies over all genes, and {@code reporterCount} of the reporter
   * @param bistable the share of the positive loops' solutions that have a bistable input
   */
  record OfSolutions(
      double lowBits,
      double highBits,
      double highestBits,
      double meanCount,
      double reporterCount,
      double bistable) {}

  /** A feature's p against E, before and after Bonferroni's correction. */
  record StrongestFeature(String name, double p, double corrected) {}

  /** I₀ in bits, over all straight paths of one kind and as each network's mean. */
  record Dips(double mean, double shareBelowOneBit, List<Double> networkMeans) {}
}
