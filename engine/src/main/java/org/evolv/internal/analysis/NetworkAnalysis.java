package org.evolv.internal.analysis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Response;
import org.evolv.model.Score;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * Everything that is measured on one network's solutions.
 *
 * @param jackknife the standard error of E to trust
 * @param byDistance E under each distance between rank vectors
 * @param jensenShannon E under the Jensen–Shannon divergence
 */
public record NetworkAnalysis(
    Network network,
    List<Solution> solutions,
    Score score,
    double jackknife,
    Subsampling subsampling,
    Map<FunctionDistance, Double> byDistance,
    double jensenShannon,
    NullDistribution permuted,
    NullDistribution direct,
    PairDensity density,
    List<StraightPath> paths) {

  /** Analyzes one network. */
  public static NetworkAnalysis of(
      Network network,
      List<Solution> solutions,
      Kernel kernel,
      Settings settings,
      Parallel parallel) {
    Evolvability evolvability = Evolvability.of(Optimum.of(solutions));
    Pairs pairs = evolvability.pairs();
    Map<FunctionDistance, Double> byDistance = new EnumMap<>(FunctionDistance.class);
    for (FunctionDistance distance : FunctionDistance.values()) {
      byDistance.put(distance, pairs.evolvability(pairs.levels(distance)));
    }
    List<Response> best =
        pairs.optima.stream()
            .map(
                optimum ->
                    optimum.originals().stream()
                        .sorted()
                        .map(i -> solutions.get(i).response())
                        .max(Comparator.comparingDouble(Response::objective))
                        .orElseThrow())
            .toList();
    double jensenShannon =
        pairs.evolvability(
            new Ordering(JensenShannon.divergences(pairs, best, kernel, parallel)).levels());
    int[] levels = pairs.levels(FunctionDistance.SQUARED);
    return new NetworkAnalysis(
        network,
        solutions,
        evolvability.score(),
        Jackknife.error(pairs, levels),
        Subsampling.of(network, pairs, settings, parallel),
        byDistance,
        jensenShannon,
        NullDistribution.draw(Streams.PERMUTED_NULL, network, pairs, settings, parallel),
        NullDistribution.draw(Streams.DIRECT_NULL, network, pairs, settings, parallel),
        PairDensity.of(pairs, levels),
        StraightPath.among(network, solutions, kernel, settings, parallel));
  }

  /** Returns E. */
  public double e() {
    return score.evolvability().orElse(Double.NaN);
  }

  /** Returns the mean and deviation of I₀ on the straight paths in these coordinates. */
  public Spread lowestInformation(Coordinates coordinates) {
    return Spread.of(paths.stream().mapToDouble(path -> path.lowest(coordinates)).toArray());
  }
}
