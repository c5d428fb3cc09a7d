package org.evolv.internal.evolvability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.evolv.internal.problem.Feature;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.stats.RankTests;
import org.evolv.results.Difference;
import org.evolv.results.Evolvability;
import org.evolv.results.FeatureEffect;
import org.evolv.results.NullDistribution;
import org.evolv.results.Significance;

/**
 * Tests across problems. Those without an E take no part.
 *
 * @param measured what was measured on each problem
 */
public record Comparisons(List<? extends Problem> problems, List<Evolvability> measured) {
  /** Returns the draws of several nulls as one. */
  public static NullDistribution pool(List<NullDistribution> parts) {
    return new NullDistribution(parts.stream().flatMapToDouble(NullDistribution::draws).toArray());
  }

  private IntStream scored() {
    return IntStream.range(0, measured.size()).filter(k -> !Double.isNaN(measured.get(k).e()));
  }

  private double[] e(IntStream places) {
    return places.mapToDouble(k -> measured.get(k).e()).toArray();
  }

  /** Returns how many have E above 0.5, and the chance of so few. */
  public Significance signTest() {
    return RankTests.sign(e(scored()), 0.5);
  }

  /** Correlates E with a quantity of each problem, leaving out those where it is NaN. */
  public Significance against(double[] quantity) {
    int[] known = scored().filter(k -> !Double.isNaN(quantity[k])).toArray();
    return RankTests.kendall(
        e(Arrays.stream(known)), Arrays.stream(known).mapToDouble(k -> quantity[k]).toArray());
  }

  /** Tests each feature of the wiring against E. */
  public List<FeatureEffect> features() {
    List<Feature> features = problems.get(0).features();
    return IntStream.range(0, features.size())
        .mapToObj(
            f ->
                effect(
                    features.get(f),
                    problems.stream().mapToInt(each -> each.features().get(f).value()).toArray(),
                    features.size()))
        .toList();
  }

  private FeatureEffect effect(Feature feature, int[] values, int tests) {
    IntFunction<double[]> group = value -> e(scored().filter(k -> values[k] == value));
    Map.Entry<String, Significance> test =
        switch (feature.level()) {
          case PRESENCE -> Map.entry("rank-sum", RankTests.rankSum(group.apply(1), group.apply(0)));
          case GROUP ->
              Map.entry(
                  "kruskal-wallis",
                  RankTests.kruskalWallis(
                      scored().map(k -> values[k]).distinct().sorted().mapToObj(group).toList()));
          case COUNT ->
              Map.entry(
                  "kendall",
                  RankTests.kendall(scored().mapToDouble(k -> values[k]).toArray(), e(scored())));
        };
    double p = test.getValue().p();
    return new FeatureEffect(
        feature.name(),
        test.getKey(),
        Double.isNaN(p) ? Double.NaN : test.getValue().statistic(),
        p,
        Math.min(1, tests * p));
  }

  /** Tests every two that are ranked and have a jackknife error, from the highest E down. */
  public List<Difference> differences(IntPredicate isRanked) {
    List<Integer> ranked =
        scored()
            .filter(k -> isRanked.test(k) && measured.get(k).jackknife() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble((Integer k) -> measured.get(k).e()).reversed())
            .toList();
    int tests = ranked.size() * (ranked.size() - 1) / 2;
    List<Difference> differences = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i++) {
      for (int lower : ranked.subList(i + 1, ranked.size())) {
        differences.add(difference(ranked.get(i), lower, tests));
      }
    }
    return List.copyOf(differences);
  }

  private Difference difference(int higher, int lower, int tests) {
    double gap = measured.get(higher).e() - measured.get(lower).e();
    double error =
        StrictMath.hypot(measured.get(higher).jackknife(), measured.get(lower).jackknife());
    double p = 2 * NormalDistribution.of(0, error).survivalProbability(gap);
    return new Difference(
        problems.get(higher).name(),
        problems.get(lower).name(),
        gap,
        error,
        p,
        Math.min(1, tests * p));
  }
}
