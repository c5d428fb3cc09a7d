package org.evolv.internal.evolvability;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.stats.Kendall;
import org.evolv.internal.stats.Ordering;
import org.evolv.model.Score;
import org.evolv.results.FunctionDistance;

/**
 * The pairs of a set of sites, in ascending order of Δθ.
 *
 * <p>Beyond {@link Score#MAX_PAIRS} a sample stands in: the sites are shuffled into a ring, and
 * each is paired with the same number of its successors.
 */
final class Pairs {

  /** Sorting takes 16 bytes a pair, so it is done this many at a time; the rest take 4 each. */
  private static final int SLICE = 1 << 20;

  final List<Site> sites;

  /** Each pair's two indices, 16 bits each. */
  final int[] members;

  /** Bit p is set if pair p has the Δθ of the pair before it. */
  final BitSet tied = new BitSet();

  Pairs(List<Site> sites, int maxPairs) {
    this(sites, maxPairs, SLICE);
  }

  Pairs(List<Site> sites, int maxPairs, int slice) {
    this.sites = sites;
    members = select(sites.size(), maxPairs);
    sort(0, members.length, slice, RandomStream.PAIR_SAMPLE.of(0, sites.size(), 1));
  }

  /**
   * Quicksort in place, computing distances anew, until a stretch is short enough to store them.
   */
  private void sort(int from, int to, int slice, UniformRandomProvider random) {
    if (to - from <= slice) {
      int[] unsorted = Arrays.copyOfRange(members, from, to);
      double[] squared = new double[unsorted.length];
      Arrays.setAll(squared, p -> squaredDistance(unsorted[p]));
      Ordering ordering = new Ordering(squared);
      for (int p = 0; p < unsorted.length; p++) {
        members[from + p] = unsorted[ordering.indices[p]];
      }
      ordering.tied.stream().forEach(p -> tied.set(from + p));
      return;
    }
    double pivot = squaredDistance(members[random.nextInt(from, to)]);
    int below = from;
    int above = to;
    for (int p = from; p < above; ) {
      double squared = squaredDistance(members[p]);
      if (squared < pivot) {
        IntArrays.swap(members, p++, below++);
      } else if (squared > pivot) {
        IntArrays.swap(members, p, --above);
      } else {
        p++;
      }
    }
    tied.set(below + 1, above);
    sort(from, below, slice, random);
    sort(above, to, slice, random);
  }

  private double squaredDistance(int pair) {
    return sites.get(first(pair)).squaredDistance(sites.get(second(pair)));
  }

  private static int[] select(int n, int maxPairs) {
    int[] pairs = new int[n * (n - 1) / 2 <= maxPairs ? n * (n - 1) / 2 : maxPairs / n * n];
    // The ring is the same for every seed, so that scoring a table needs no seed.
    int[] ring = RandomStream.choose(RandomStream.PAIR_SAMPLE.of(0, n, 0), n, n);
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
    return size() < sites.size() * (sites.size() - 1) / 2;
  }

  double parameterDistance(int place) {
    return Math.sqrt(squaredDistance(members[place]));
  }

  /** Returns each pair's distance in function. */
  int[] levels(FunctionDistance distance) {
    int[][] ranks = sites.stream().map(Site::function).toArray(int[][]::new);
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
