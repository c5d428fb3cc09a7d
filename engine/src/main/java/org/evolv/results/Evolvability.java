package org.evolv.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.evolv.model.Score;

/**
 * E of one set of solutions, with its errors, its nulls and its variants.
 *
 * @param jackknife the standard error of E to trust
 * @param byDistance E under each distance between rank vectors
 * @param jensenShannon E under the Jensen–Shannon divergence
 * @param permuted E with the functions permuted among the merged solutions
 * @param direct E with each function drawn from the direct ones
 * @param shuffled E with the functions shuffled among the solutions, which are then merged. Only a
 *     circuit has draws of it.
 */
public record Evolvability(
    Score score,
    double jackknife,
    Subsampling subsampling,
    Map<FunctionDistance, Double> byDistance,
    double jensenShannon,
    NullDistribution permuted,
    NullDistribution direct,
    PairDensity density,
    NullDistribution shuffled) {
  /** Copies the map, in the order of the distances. */
  public Evolvability {
    byDistance = Collections.unmodifiableMap(new TreeMap<>(byDistance));
  }

  /** Makes one without the null that shuffles before it merges. */
  public Evolvability(
      Score score,
      double jackknife,
      Subsampling subsampling,
      Map<FunctionDistance, Double> byDistance,
      double jensenShannon,
      NullDistribution permuted,
      NullDistribution direct,
      PairDensity density) {
    this(
        score,
        jackknife,
        subsampling,
        byDistance,
        jensenShannon,
        permuted,
        direct,
        density,
        new NullDistribution());
  }

  /** Returns E. */
  public double e() {
    return score.evolvability().orElse(Double.NaN);
  }
}
