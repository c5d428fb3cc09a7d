package org.evolv.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.evolv.model.Network;

/**
 * Whether two networks differ in E, by a two-sided z-test on their jackknife errors.
 *
 * @param bonferroni p corrected for all the pairs of networks
 */
public record Difference(
    Network higher, Network lower, double difference, double error, double p, double bonferroni) {
  /** Tests every two of some networks, which are ranked highest first. */
  public static List<Difference> among(List<NetworkAnalysis> ranked) {
    List<NetworkAnalysis> usable =
        ranked.stream().filter(network -> network.jackknife() > 0).toList();
    int tests = usable.size() * (usable.size() - 1) / 2;
    List<Difference> differences = new ArrayList<>();
    for (int i = 0; i < usable.size(); i++) {
      NetworkAnalysis higher = usable.get(i);
      for (NetworkAnalysis lower : usable.subList(i + 1, usable.size())) {
        double error = StrictMath.hypot(higher.jackknife(), lower.jackknife());
        double p = 2 * NormalDistribution.of(0, error).survivalProbability(higher.e() - lower.e());
        differences.add(
            new Difference(
                higher.network(),
                lower.network(),
                higher.e() - lower.e(),
                error,
                p,
                Math.min(1, tests * p)));
      }
    }
    return differences;
  }
}
