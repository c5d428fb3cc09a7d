package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.KendallLanes;
import org.evolv.internal.stats.RankDistances;
import org.evolv.internal.stats.Subsets;

/**
 * Computes E again over one set of pairs, with other functions or fewer sites, for as many draws at
 * once as the kernel has lanes.
 */
final class Resampler {
  private final Pairs pairs;
  private final Kernel kernel;
  private final int inputs;
  private final int lanes;

  private interface Feed {
    /** Writes a row of a sheet for each of {@code pairs[from, to)}. */
    void write(int from, int to, short[] sheet);
  }

  Resampler(Pairs pairs, int inputs, Kernel kernel) {
    this.pairs = pairs;
    this.kernel = kernel;
    this.inputs = inputs;
    lanes = KendallLanes.lanes(kernel);
  }

  /**
   * Returns E for each draw, which picks for every site one of the packed functions. No two of
   * those are as far apart as the count of levels.
   */
  double[] relabelled(List<int[]> draws, long[] functions, int levelCount) {
    RankDistances distances = RankDistances.of(kernel, pairs.sites.size(), inputs);
    for (int lane = 0; lane < lanes; lane++) {
      distances.assign(lane, functions, draws.get(Math.min(lane, draws.size() - 1)));
    }
    KendallLanes kendall = new KendallLanes(kernel, levelCount);
    Feed feed = (from, to, sheet) -> distances.write(pairs.members, from, to, sheet);
    append(kendall, feed, 0, pairs.size());
    long[] counts = untied(kendall, feed, kendall::take);
    double[] e = new double[draws.size()];
    Arrays.setAll(e, lane -> Pairs.evolvability(counts[lane], pairs.size()));
    return e;
  }

  /**
   * Returns E for each draw of sites' indices, given every pair's level, which is below a count.
   */
  double[] subsets(List<int[]> draws, short[] levels, int levelCount) {
    Subsets subsets = new Subsets(kernel, pairs.sites.size(), pairs.members, levels, levelCount);
    for (int lane = 0; lane < draws.size(); lane++) {
      subsets.add(lane, draws.get(lane));
    }
    KendallLanes kendall = new KendallLanes(kernel, levelCount + 1);
    append(kendall, subsets::write, 0, pairs.size());
    long[] sizes = new long[lanes];
    Arrays.setAll(sizes, subsets::size);
    long[] counts =
        untied(kendall, subsets::write, lane -> kendall.take(lane) - subsets.take(lane));
    double[] e = new double[draws.size()];
    Arrays.setAll(e, lane -> Pairs.evolvability(counts[lane], sizes[lane]));
    return e;
  }

  /**
   * Takes each lane's count of all pairs, less the count within each run of pairs that tie in Δθ.
   */
  private long[] untied(KendallLanes kendall, Feed feed, IntToLongFunction take) {
    long[] counts = new long[lanes];
    Arrays.setAll(counts, take);
    for (int tie = pairs.tied.nextSetBit(0), end; tie >= 0; tie = pairs.tied.nextSetBit(end)) {
      end = pairs.tied.nextClearBit(tie);
      append(kendall, feed, tie - 1, end);
      for (int lane = 0; lane < lanes; lane++) {
        counts[lane] -= take.applyAsLong(lane);
      }
    }
    return counts;
  }

  private static void append(KendallLanes kendall, Feed feed, int from, int to) {
    for (int start = from; start < to; start += KendallLanes.ROWS) {
      int end = Math.min(to, start + KendallLanes.ROWS);
      feed.write(start, end, kendall.sheet);
      kendall.append(end - start);
    }
  }
}
