package org.evolv.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.evolv.results.Significance;
import org.evolv.results.Spread;

/** Tests on ranks. Each gives NaN where its samples allow no test. */
public final class RankTests {
  private static final Significance NONE = new Significance(Double.NaN, Double.NaN);

  private RankTests() {}

  /** Returns U of the first sample and its two-sided p, which is exact for small untied samples. */
  public static Significance rankSum(double[] first, double[] second) {
    return rankSum(first, second, MannWhitneyUTest.withDefaults());
  }

  /** As {@link #rankSum(double[], double[])}, with another way of getting p. */
  static Significance rankSum(double[] first, double[] second, MannWhitneyUTest variant) {
    if (first.length == 0
        || second.length == 0
        || first.length + second.length < 3
        || DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).distinct().count()
            < 2) {
      return NONE;
    }
    MannWhitneyUTest.Result result = variant.test(first, second);
    return new Significance(result.getStatistic(), Math.min(1, result.getPValue()));
  }

  /** Returns Kruskal and Wallis's H, corrected for ties, and its p from the χ² approximation. */
  public static Significance kruskalWallis(List<double[]> groups) {
    double[] ranks =
        new NaturalRanking().apply(groups.stream().flatMapToDouble(Arrays::stream).toArray());
    if (groups.size() < 2
        || ranks.length <= groups.size()
        || Arrays.stream(ranks).distinct().count() < 2) {
      return NONE;
    }
    Spread all = Spread.of(ranks);
    double h = 0;
    int from = 0;
    for (double[] group : groups) {
      double z =
          (Arrays.stream(ranks, from, from + group.length).average().orElseThrow() - all.mean())
              / all.deviation();
      h += group.length * z * z;
      from += group.length;
    }
    return new Significance(h, ChiSquaredDistribution.of(groups.size() - 1).survivalProbability(h));
  }

  /** Returns Kendall's τ-b between two samples, and its two-sided p. */
  public static Significance kendall(double[] x, double[] y) {
    Kendall kendall = Kendall.of(x, y);
    return new Significance(kendall.tauB(), kendall.p());
  }

  /**
   * Returns how many values exceed a centre, and the chance of so few. Equal values are left out.
   */
  public static Significance sign(double[] values, double centre) {
    int above = (int) Arrays.stream(values).filter(value -> value > centre).count();
    int unequal = (int) Arrays.stream(values).filter(value -> value != centre).count();
    return unequal == 0
        ? NONE
        : new Significance(
            above, BinomialDistribution.of(unequal, 0.5).cumulativeProbability(above));
  }
}
