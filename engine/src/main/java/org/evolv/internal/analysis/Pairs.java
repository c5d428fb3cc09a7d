package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.evolv.internal.search.Streams;

/**
 * The pairs of a set of optima, in ascending order of Δθ.
 *
 * <p>Beyond {@link #MAX_PAIRS} a sample stands in: the optima are shuffled into a ring, and each is
 * paired with the same number of its successors.
 */
public final class Pairs {
  /** All pairs of 5657 optima. Sampling this many adds an error of about 1e-4 to E. */
  public static final int MAX_PAIRS = 16_000_000;

  final List<Optimum> optima;

  /** Each pair's two indices, 16 bits each. */
  final int[] members;

  /** Bit p is set if pair p has the Δθ of the pair before it. */
  final BitSet tied;

  Pairs(List<Optimum> optima, int maxPairs) {
    this.optima = optima;
    int[] unsorted = select(optima.size(), maxPairs);
    double[] squared = new double[unsorted.length];
    Arrays.setAll(
        squared,
        p -> optima.get(first(unsorted[p])).squaredDistance(optima.get(second(unsorted[p]))));
    Ordering ordering = new Ordering(squared);
    tied = ordering.tied;
    members = ordering.indices;
    Arrays.setAll(members, p -> unsorted[members[p]]);
  }

  private static int[] select(int n, int maxPairs) {
    int[] pairs = new int[n * (n - 1) / 2 <= maxPairs ? n * (n - 1) / 2 : maxPairs / n * n];
    // The ring is the same for every seed, so that scoring a table needs no seed.
    int[] ring = Streams.choose(Streams.PAIR_SAMPLE.of(0, n, 0), n, n);
    Arrays.setAll(pairs, p -> ring[p % n] << 16 | ring[(p % n + p / n + 1) % n]);
    return pairs;
  }

  static int first(int pair) {
    return pair >>> 16;
  }

  static int second(int pair) {
    return pair & 0xffff;
  }

  int size() {
    return members.length;
  }

  boolean sampled() {
    return size() < optima.size() * (optima.size() - 1) / 2;
  }

  double parameterDistance(int place) {
    return Math.sqrt(
        optima.get(first(members[place])).squaredDistance(optima.get(second(members[place]))));
  }

  /** Returns each pair's distance in function. */
  int[] levels(FunctionDistance distance) {
    int[][] ranks =
        optima.stream().map(optimum -> optimum.function().toArray()).toArray(int[][]::new);
    int[] levels = new int[size()];
    Arrays.setAll(
        levels, p -> distance.between(ranks[first(members[p])], ranks[second(members[p])]));
    return levels;
  }

  /** Returns E between Δθ and these levels of the pairs. */
  double evolvability(int[] levels) {
    return evolvability(Kendall.count(levels, tied), size());
  }

  /** Returns E = (1 − τ) / 2 from Kendall's count over a number of pairs; NaN for under two. */
  static double evolvability(long count, long pairs) {
    return (1 - (double) count / ((double) pairs * (double) (pairs - 1) / 2)) / 2;
  }
}
