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
  private final PackedKendall kendall = new PackedKendall();
  private final byte[] distance = new byte[ROW * ROW];

  /** Each optimum's function, as its place among the direct ones. */
  private final int[] functions;

  private final byte[] levels;

  Resampler(Network network, Pairs pairs) {
    this.pairs = pairs;
    List<RankFunction> direct = RankFunction.direct(network);
    for (int f = 0; f < DIRECT; f++) {
      for (int g = 0; g < DIRECT; g++) {
        distance[f * ROW + g] =
            (byte)
                FunctionDistance.SQUARED.between(direct.get(f).toArray(), direct.get(g).toArray());
      }
    }
    functions =
        pairs.optima.stream().mapToInt(optimum -> direct.indexOf(optimum.function())).toArray();
    levels = new byte[pairs.size() + 1];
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
      levels[p] =
          distance[
              (labels[Pairs.first(members[p])] * ROW + labels[Pairs.second(members[p])])
                  & (ROW * ROW - 1)];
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

  /**
   * Writes every level and advances only past those kept, since a branch here would be a coin toss.
   */
  private int collect(int[] chosen, int from, int to) {
    int kept = 0;
    for (int p = from; p < to; p++) {
      int i = Pairs.first(pairs.members[p]);
      int j = Pairs.second(pairs.members[p]);
      levels[kept] = distance[(functions[i] * ROW + functions[j]) & (ROW * ROW - 1)];
      kept += chosen[i] & chosen[j];
    }
    return kept;
  }
}
