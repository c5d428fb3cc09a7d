package org.evolv.cli.figures;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.results.PairDensity;

/**
 * The counts of pairs by Δf and Δθ, binned for drawing.
 *
 * @param histograms whether Δf takes so few values that each gets a histogram of Δθ, where a heat
 *     map would be a few thin stripes
 * @param rowHeight how many values of Δf share a row
 * @param rows those that hold a pair, the lowest Δf first
 */
public record PairCounts(boolean histograms, double binWidth, int rowHeight, List<Band> rows) {
  private static final int MOST_HISTOGRAMS = 6;

  /** Sixteen inputs have 681 values of Δf, and a row then holds several. */
  private static final int MOST_ROWS = 45;

  /** A histogram has few pairs, and would be ragged in the heat map's bins. */
  private static final int BINS_PER_BAR = 3;

  /** The pairs in each bin of Δθ, from this Δf on. */
  public record Band(int distance, List<Integer> counts) {
    int pairs() {
      return counts.stream().mapToInt(count -> count).sum();
    }

    int most() {
      return Collections.max(counts);
    }
  }

  public static PairCounts of(PairDensity density) {
    List<Band> exact = rows(density.counts(), 1, BINS_PER_BAR);
    if (exact.size() <= MOST_HISTOGRAMS) {
      return new PairCounts(true, density.binWidth() * BINS_PER_BAR, 1, exact);
    }
    int height = (density.counts().size() + MOST_ROWS - 1) / MOST_ROWS;
    return new PairCounts(false, density.binWidth(), height, rows(density.counts(), height, 1));
  }

  private static List<Band> rows(List<List<Integer>> counts, int height, int width) {
    return IntStream.iterate(0, from -> from < counts.size(), from -> from + height)
        .mapToObj(
            from ->
                new Band(
                    from,
                    sums(counts.subList(from, Math.min(counts.size(), from + height)), width)))
        .filter(row -> row.pairs() > 0)
        .toList();
  }

  private static List<Integer> sums(List<List<Integer>> rows, int width) {
    int[] sums = new int[(rows.get(0).size() + width - 1) / width];
    for (List<Integer> row : rows) {
      for (int bin = 0; bin < row.size(); bin++) {
        sums[bin / width] += row.get(bin);
      }
    }
    return Arrays.stream(sums).boxed().toList();
  }
}
