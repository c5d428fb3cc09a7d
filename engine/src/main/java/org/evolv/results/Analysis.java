package org.evolv.results;

import java.util.Comparator;
import java.util.List;

/**
 * The statistics of a whole run. They depend only on the settings, the solutions and their order.
 *
 * @param permuted the null of permuted functions, pooled over networks
 * @param direct the null of functions drawn from the direct ones, pooled over networks
 * @param signTest how many networks have E above 0.5, and the chance of so few
 * @param topology whether each feature of the wiring goes with E
 * @param dipAgainstE Kendall's τ-b over networks of mean I₀ with E
 * @param differences every two ranked networks that have a jackknife error, in order of E
 */
public record Analysis(
    List<NetworkAnalysis> networks,
    NullDistribution permuted,
    NullDistribution direct,
    Significance signTest,
    List<FeatureEffect> topology,
    Significance dipAgainstE,
    List<Difference> differences,
    VarianceCheck variances) {
  /** Copies the lists. */
  public Analysis {
    networks = List.copyOf(networks);
    topology = List.copyOf(topology);
    differences = List.copyOf(differences);
  }

  /** Returns the networks that {@link NetworkAnalysis#isRanked are ranked}, the highest E first. */
  public List<NetworkAnalysis> ranked() {
    return networks.stream()
        .filter(NetworkAnalysis::isRanked)
        .sorted(Comparator.comparingDouble(NetworkAnalysis::e).reversed())
        .toList();
  }

  /** Returns every solution. */
  public List<Outcome> solutions() {
    return networks.stream().flatMap(result -> result.solutions().stream()).toList();
  }
}
