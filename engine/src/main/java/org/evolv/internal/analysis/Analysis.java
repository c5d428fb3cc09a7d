package org.evolv.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * The statistics of a whole run. They depend on the solutions and the settings alone.
 *
 * @param permuted the null of permuted functions, pooled over networks
 * @param direct the null of functions drawn from the direct ones, pooled over networks
 * @param signTest how many networks have E above 0.5, and the chance of so few
 * @param dipAgainstE the correlation over networks of mean I₀ with E
 */
public record Analysis(
    List<NetworkAnalysis> networks,
    NullDistribution permuted,
    NullDistribution direct,
    RankTests.Result signTest,
    List<TopologyTest> topology,
    Kendall dipAgainstE) {
  /** The most that a pair occupies at once: its members, a distance, their order, and levels. */
  private static final long BYTES_A_PAIR = 40;

  /**
   * Analyzes the solutions of the settings' networks.
   *
   * @param onNetworkDone is run after each network, on any thread
   */
  public static Analysis of(
      List<Solution> solutions,
      Kernel kernel,
      Settings settings,
      Parallel parallel,
      Runnable onNetworkDone) {
    List<Network> networks = settings.get(Setting.NETWORKS);
    List<List<Solution>> groups =
        networks.stream()
            .map(
                network ->
                    solutions.stream()
                        .filter(solution -> solution.network().equals(network))
                        .toList())
            .toList();
    int together = fitInMemory(groups.stream().mapToInt(List::size).max().orElse(0));
    return of(
        parallel.map(
            networks.size(),
            together,
            k -> {
              NetworkAnalysis result =
                  NetworkAnalysis.of(networks.get(k), groups.get(k), kernel, settings, parallel);
              onNetworkDone.run();
              return result;
            }));
  }

  /** Returns how many networks of this many solutions can be worked on at once in half the heap. */
  public static int fitInMemory(int solutions) {
    long pairs = Math.min(Pairs.MAX_PAIRS, (long) solutions * solutions / 2 + 1);
    return (int)
        Math.max(
            1,
            Math.min(
                Network.all().size(),
                Runtime.getRuntime().maxMemory() / 2 / (pairs * BYTES_A_PAIR)));
  }

  private static Analysis of(List<NetworkAnalysis> results) {
    List<NetworkAnalysis> scored =
        results.stream().filter(result -> !Double.isNaN(result.e())).toList();
    List<NetworkAnalysis> withPaths =
        scored.stream().filter(result -> !result.paths().isEmpty()).toList();
    return new Analysis(
        List.copyOf(results),
        NullDistribution.pool(results.stream().map(NetworkAnalysis::permuted).toList()),
        NullDistribution.pool(results.stream().map(NetworkAnalysis::direct).toList()),
        RankTests.sign(scored.stream().mapToDouble(NetworkAnalysis::e).toArray(), 0.5),
        TopologyTest.all(
            scored.stream()
                .collect(Collectors.toMap(NetworkAnalysis::network, NetworkAnalysis::e))),
        Kendall.of(
            withPaths.stream().mapToDouble(NetworkAnalysis::e).toArray(),
            withPaths.stream()
                .mapToDouble(result -> result.lowestInformation(Coordinates.LOG).mean())
                .toArray()));
  }

  /** Returns the networks that have an E, the highest first. */
  public List<NetworkAnalysis> ranked() {
    return networks.stream()
        .filter(result -> !Double.isNaN(result.e()))
        .sorted(Comparator.comparingDouble(NetworkAnalysis::e).reversed())
        .toList();
  }

  /** Returns every solution. */
  public List<Solution> solutions() {
    return networks.stream().flatMap(result -> result.solutions().stream()).toList();
  }
}
