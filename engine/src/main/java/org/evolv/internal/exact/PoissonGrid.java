package org.evolv.internal.exact;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.evolv.internal.simd.Elementary;

/**
 * Turns samples of the reporter's conditional mean into its distribution, a mixture of Poisson
 * laws. Counts are listed one by one up to 64, and beyond that about four to a standard deviation.
 */
final class PoissonGrid {
  /** The highest mean that it takes; the grid then has 25,000 counts. */
  static final double MAX_MEAN = 1e7;

  /** Means are shared between neighbours this far apart in √m, which adds 0.03% to a variance. */
  private static final double STEP = 1.0 / 48;

  /** A Poisson law has under 1e-12 of its mass beyond this distance in √count. */
  private static final double REACH = 5;

  private final double[] counts;

  /** The logarithm of each count's width on the grid over its factorial. */
  private final double[] logWeights;

  private final int firstBin;
  private final int bins;

  PoissonGrid(double lowestMean, double highestMean) {
    firstBin = (int) (Math.sqrt(lowestMean) / STEP);
    bins = (int) (Math.sqrt(highestMean) / STEP) + 2 - firstBin;
    DoubleArrayList list = new DoubleArrayList();
    double count = Math.floor(square(Math.max(0, Math.sqrt(lowestMean) - REACH - 1)));
    for (;
        Math.sqrt(count) < Math.sqrt(highestMean) + REACH + 1;
        count += Math.max(1, Math.floor(Math.sqrt(count) / 4))) {
      list.add(count);
    }
    counts = list.toDoubleArray();
    logWeights = new double[counts.length];
    Arrays.setAll(logWeights, k -> StrictMath.log(width(k)) - LogGamma.value(counts[k] + 1));
  }

  private double width(int k) {
    return k == 0 || k == counts.length - 1 ? 1 : (counts[k + 1] - counts[k - 1]) / 2;
  }

  private static double square(double x) {
    return x * x;
  }

  private double binMean(int bin) {
    return square((firstBin + bin) * STEP);
  }

  /** Returns the distribution over the grid's counts for each set of samples. */
  Distributions distributions(List<double[]> sets) {
    Shares[] shares = sets.stream().map(this::bin).toArray(Shares[]::new);
    double[][] distributions = new double[shares.length][counts.length];
    double[] law = new double[counts.length];
    for (int bin = 0, from = 0, to = 0; bin < bins; bin++) {
      double root = Math.sqrt(binMean(bin));
      while (Math.sqrt(counts[from]) < root - REACH) {
        from++;
      }
      while (to < counts.length && Math.sqrt(counts[to]) < root + REACH) {
        to++;
      }
      double total = 0;
      for (int set = 0; set < shares.length; set++) {
        double share = shares[set].at(bin);
        if (share > 0) {
          total = total > 0 ? total : poisson(binMean(bin), from, to, law);
          double weight = share / total;
          for (int k = from; k < to; k++) {
            distributions[set][k] += weight * law[k];
          }
        }
      }
    }
    return new Distributions(
        counts,
        IntStream.range(0, counts.length).mapToDouble(this::width).toArray(),
        distributions);
  }

  /** Writes a Poisson law on a stretch of the grid, and returns its sum there. */
  private double poisson(double mean, int from, int to, double[] law) {
    double logMean = StrictMath.log(Math.max(mean, 1e-300));
    double total = 0;
    for (int k = from; k < to; k++) {
      law[k] = Elementary.exp(Math.max(-700, counts[k] * logMean - mean + logWeights[k]));
      total += law[k];
    }
    return total;
  }

  /** A set's share in each bin, from the first that it reaches. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shares(int first, double[] values) {
    double at(int bin) {
      return bin >= first && bin - first < values.length ? values[bin - first] : 0;
    }
  }

  private int binOf(double mean) {
    return (int) (Math.sqrt(mean) / STEP) - firstBin;
  }

  /** Shares each sample between two bins so that its mean is kept. */
  private Shares bin(double[] samples) {
    DoubleSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
    int first = binOf(range.getMin());
    double[] shares = new double[binOf(range.getMax()) + 2 - first];
    for (double mean : samples) {
      int bin = binOf(mean);
      double upper = (mean - binMean(bin)) / (binMean(bin + 1) - binMean(bin));
      shares[bin - first] += (1 - upper) / samples.length;
      shares[bin + 1 - first] += upper / samples.length;
    }
    return new Shares(first, shares);
  }
}
