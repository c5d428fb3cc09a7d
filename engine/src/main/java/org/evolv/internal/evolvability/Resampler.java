package org.evolv.internal.evolvability;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenCustomHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.stats.PackedKendall;
import org.evolv.results.FunctionDistance;

/** Computes E again and again over one set of pairs, with other functions or fewer sites. */
final class Resampler {
  private final Pairs pairs;
  private final PackedKendall kendall;
  private final int directCount;

  /**
   * Δf between every two functions, the direct ones first. Its rows have a power of two as their
   * length, since masking an index by that spares the check of its range.
   */
  private final short[] distance;

  private final int row;

  /** Each site's function, as its place in that table. */
  private final int[] functions;

  private final short[] levels;

  Resampler(List<int[]> direct, Pairs pairs) {
    this.pairs = pairs;
    directCount = direct.size();
    Map<int[], Integer> places = new Object2IntLinkedOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    direct.forEach(function -> places.put(function, places.size()));
    functions = new int[pairs.sites.size()];
    for (int i = 0; i < functions.length; i++) {
      int[] function = pairs.sites.get(i).function();
      functions[i] = places.getOrDefault(function, places.size());
      places.put(function, functions[i]);
    }
    int[][] ranks = places.keySet().toArray(int[][]::new);
    row = 2 * Integer.highestOneBit(ranks.length);
    distance = new short[row * row];
    int farthest = 0;
    for (int f = 0; f < ranks.length; f++) {
      for (int g = 0; g < ranks.length; g++) {
        distance[f * row + g] = (short) FunctionDistance.SQUARED.between(ranks[f], ranks[g]);
        farthest = Math.max(farthest, distance[f * row + g]);
      }
    }
    kendall = new PackedKendall(farthest + 1);
    levels = new short[pairs.size()];
  }

  /** Returns E with the functions permuted among the sites. */
  double permuted(UniformRandomProvider random) {
    return relabelled(
        Arrays.stream(RandomStream.choose(random, functions.length, functions.length))
            .map(i -> functions[i])
            .toArray());
  }

  /** Returns E with each function drawn from the direct ones. */
  double direct(UniformRandomProvider random) {
    return relabelled(
        IntStream.range(0, functions.length).map(i -> random.nextInt(directCount)).toArray());
  }

  double relabelled(int[] labels) {
    int[] members = pairs.members;
    for (int p = 0; p < members.length; p++) {
      levels[p] = level(labels, members[p]);
    }
    long count = kendall.count(levels, 0, members.length);
    for (int tie = pairs.tied.nextSetBit(0), end; tie >= 0; tie = pairs.tied.nextSetBit(end)) {
      end = pairs.tied.nextClearBit(tie);
      count -= kendall.count(levels, tie - 1, end);
    }
    return Pairs.evolvability(count, members.length);
  }

  /** Returns E of the sites with these indices. */
  double subset(int[] indices) {
    int[] chosen = new int[functions.length];
    for (int i : indices) {
      chosen[i] = 1;
    }
    int kept = collect(chosen, 0, pairs.size());
    long count = kendall.count(levels, 0, kept);
    for (int tie = pairs.tied.nextSetBit(0), end; tie >= 0; tie = pairs.tied.nextSetBit(end)) {
      end = pairs.tied.nextClearBit(tie);
      count -= kendall.count(levels, 0, collect(chosen, tie - 1, end));
    }
    return Pairs.evolvability(count, kept);
  }

  /** Marks 64 pairs at a time in a word, since a branch on each would be a coin toss. */
  private int collect(int[] chosen, int from, int to) {
    int[] members = pairs.members;
    int kept = 0;
    for (int start = from; start < to; start += Long.SIZE) {
      long both = 0;
      for (int p = Math.min(to, start + Long.SIZE) - 1; p >= start; p--) {
        both = 2 * both + (chosen[Pairs.first(members[p])] & chosen[Pairs.second(members[p])]);
      }
      for (; both != 0; both &= both - 1) {
        levels[kept++] = level(functions, members[start + Long.numberOfTrailingZeros(both)]);
      }
    }
    return kept;
  }

  private short level(int[] labels, int pair) {
    return distance[
        (labels[Pairs.first(pair)] * row + labels[Pairs.second(pair)]) & (distance.length - 1)];
  }
}
