package org.evolv.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.model.Gene;
import org.evolv.model.Network;

/** One of the ten tests of whether a feature of the wiring goes with E. */
public record TopologyTest(String feature, String test, double statistic, double p) {
  private static final int TESTS = 10;

  /** Returns p corrected for the ten tests. */
  public double bonferroni() {
    return Math.min(1, TESTS * p);
  }

  /** Runs all ten on the networks that have an E. */
  public static List<TopologyTest> all(Map<Network, Double> scores) {
    List<Network> networks = Network.all().stream().filter(scores::containsKey).toList();
    double[] e =
        networks.stream()
            .mapToDouble(network -> Objects.requireNonNull(scores.get(network)))
            .toArray();
    Sample sample = new Sample(networks, e);
    List<TopologyTest> tests = new ArrayList<>();
    for (Gene gene : List.of(Gene.A, Gene.B, Gene.C)) {
      tests.add(sample.rankSum("sign into " + gene, network -> network.isActivated(gene)));
    }
    tests.add(sample.rankSum("loop sign", network -> network.loopSign() > 0));
    RankTests.Result byLength =
        RankTests.kruskalWallis(
            IntStream.rangeClosed(1, 3)
                .mapToObj(length -> sample.where(network -> network.loopLength() == length))
                .filter(group -> group.length > 0)
                .toList());
    tests.add(
        new TopologyTest("loop length", "kruskal-wallis", byLength.statistic(), byLength.p()));
    tests.add(sample.kendall("activators", network -> edges(network, true, 0, 4)));
    for (boolean activating : List.of(true, false)) {
      String kind = activating ? "activators" : "repressors";
      tests.add(
          sample.kendall(
              kind + " inside the loop",
              network -> edges(network, activating, 0, network.loopLength())));
      tests.add(
          sample.kendall(
              kind + " outside the loop",
              network -> edges(network, activating, network.loopLength(), 4)));
    }
    return List.copyOf(tests);
  }

  /** Counts the edges of one sign into a stretch of the chain. */
  private static int edges(Network network, boolean activating, int from, int to) {
    return (int)
        Arrays.stream(Gene.values(), from, to)
            .filter(gene -> network.isActivated(gene) == activating)
            .count();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(List<Network> networks, double[] e) {
    double[] where(Predicate<Network> feature) {
      return IntStream.range(0, e.length)
          .filter(i -> feature.test(networks.get(i)))
          .mapToDouble(i -> e[i])
          .toArray();
    }

    TopologyTest rankSum(String name, Predicate<Network> feature) {
      RankTests.Result result = RankTests.rankSum(where(feature), where(feature.negate()));
      return new TopologyTest(name, "rank-sum", result.statistic(), result.p());
    }

    TopologyTest kendall(String name, ToDoubleFunction<Network> feature) {
      Kendall result = Kendall.of(networks.stream().mapToDouble(feature).toArray(), e);
      return new TopologyTest(
          name, "kendall", Double.isNaN(result.p()) ? Double.NaN : result.tauB(), result.p());
    }
  }
}
