package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.search.Streams;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;

/** Computes E again and again over one set of pairs, with other functions or fewer optima. */
final class Resampler {
  private static final int DIRECT = 48;

  /** Rows of the distance table are this far apart. */
  private static final int ROW = 64;

  private final Pairs pairs;
  private final PackedKendall kendall;
  private final byte[] distance = new byte[ROW * ROW];

  /** Each optimum's function, as its place among the direct ones. */
  private final int[] functions;

  private final byte[] levels;

  Resampler(Network network, Pairs pairs) {
    this.pairs = pairs;
    List<RankFunction> direct = RankFunction.direct(network);
    int[][] ranks = direct.stream().map(RankFunction::toArray).toArray(int[][]::new);
    int farthest = 0;
    for (int f = 0; f < DIRECT; f++) {
      for (int g = 0; g < DIRECT; g++) {
        distance[f * ROW + g] = (byte) FunctionDistance.SQUARED.between(ranks[f], ranks[g]);
        farthest = Math.max(farthest, distance[f * ROW + g]);
      }
    }
    kendall = new PackedKendall(farthest + 1);
    functions =
        pairs.optima.stream().mapToInt(optimum -> direct.indexOf(optimum.function())).toArray();
    levels = new byte[pairs.size()];
  }

  /** Returns E with the functions permuted among the optima. */
  double permuted(UniformRandomProvider random) {
    return relabelled(
        Arrays.stream(Streams.choose(random, functions.length, functions.length))
            .map(i -> functions[i])
            .toArray());
  }

  /** Returns E with each function drawn from the direct ones. */
  double direct(UniformRandomProvider random) {
    return relabelled(
        IntStream.range(0, functions.length).map(i -> random.nextInt(DIRECT)).toArray());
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

  /** Returns E of the optima with these indices. */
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

  private byte level(int[] labels, int pair) {
    return distance[
        (labels[Pairs.first(pair)] * ROW + labels[Pairs.second(pair)]) & (ROW * ROW - 1)];
  }
}
