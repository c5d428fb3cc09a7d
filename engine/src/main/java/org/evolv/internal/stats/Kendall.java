package org.evolv.internal.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Kendall's rank correlation. Its count S is the concordant pairs less the discordant ones, a tie
 * being neither.
 *
 * @param tauA S over all pairs
 * @param tauB S corrected for ties
 * @param p two-sided: exact for up to 50 values without ties, otherwise from the normal
 *     approximation with the variance corrected for ties
 */
public record Kendall(double tauA, double tauB, double p) {
  private static final int EXACT_UP_TO = 50;

  /** Correlates two samples of one length. */
  public static Kendall of(double[] x, double[] y) {
    Ordering byX = new Ordering(x);
    Ordering byY = new Ordering(y);
    int[] levels = byY.levels();
    long s = count(Arrays.stream(byX.indices).map(i -> levels[i]).toArray(), byX.tied);
    double n = x.length;
    double pairs = n * (n - 1) / 2;
    double tiesX = byX.sumOverTies(t -> t * (t - 1) / 2);
    double tiesY = byY.sumOverTies(t -> t * (t - 1) / 2);
    double tauB = s / Math.sqrt((pairs - tiesX) * (pairs - tiesY));
    if (n < 3 || Double.isNaN(tauB)) {
      return new Kendall(s / pairs, tauB, Double.NaN);
    }
    if (tiesX + tiesY == 0 && n <= EXACT_UP_TO) {
      return new Kendall(
          s / pairs, tauB, exactP(x.length, (int) (pairs - (double) Math.abs(s)) / 2));
    }
    DoubleUnaryOperator spread = t -> t * (t - 1) * (2 * t + 5);
    DoubleUnaryOperator triples = t -> t * (t - 1) * (t - 2);
    double variance =
        (spread.applyAsDouble(n) - byX.sumOverTies(spread) - byY.sumOverTies(spread)) / 18
            + tiesX * tiesY / pairs
            + byX.sumOverTies(triples) * byY.sumOverTies(triples) / (9 * triples.applyAsDouble(n));
    return new Kendall(
        s / pairs,
        tauB,
        2
            * NormalDistribution.of(0, Math.sqrt(variance))
                .survivalProbability((double) Math.abs(s)));
  }

  /**
   * Returns S of a sequence of levels against its own order, but for places tied to the one before.
   */
  public static long count(int[] levels, BitSet tied) {
    Tally tally = new Tally(Arrays.stream(levels).max().orElse(0) + 1);
    long s = 0;
    for (int start = 0, end; start < levels.length; start = end) {
      end = tied.nextClearBit(start + 1);
      for (int place = start; place < end; place++) {
        s += tally.balance(levels[place]);
      }
      for (int place = start; place < end; place++) {
        tally.add(levels[place]);
      }
    }
    return s;
  }

  /** The k-th value of a random permutation adds 0 to k − 1 inversions, each equally likely. */
  private static double exactP(int n, int inversions) {
    double[] chance = new double[inversions + 1];
    chance[0] = 1;
    for (int k = 2; k <= n; k++) {
      for (int total = inversions; total >= 0; total--) {
        chance[total] = Arrays.stream(chance, Math.max(0, total - k + 1), total + 1).sum() / k;
      }
    }
    return Math.min(1, 2 * Arrays.stream(chance).sum());
  }
}
