package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;

/**
 * How many pairs of merged optima there are at each Δf and in each bin of Δθ.
 *
 * @param binWidth the width of a bin of Δθ; the first begins at 0
 * @param counts a row for each Δf from 0, and a column for each bin
 */
public record PairDensity(double binWidth, List<List<Integer>> counts) {
  private static final int BINS = 60;

  static PairDensity of(Pairs pairs, int[] levels) {
    double widest = pairs.size() == 0 ? 0 : pairs.parameterDistance(pairs.size() - 1);
    double width = Math.max(widest, 1) / BINS;
    int[][] counts = new int[Arrays.stream(levels).max().orElse(-1) + 1][BINS];
    for (int p = 0; p < levels.length; p++) {
      counts[levels[p]][Math.min(BINS - 1, (int) (pairs.parameterDistance(p) / width))]++;
    }
    return new PairDensity(
        width, Arrays.stream(counts).map(row -> Arrays.stream(row).boxed().toList()).toList());
  }
}
