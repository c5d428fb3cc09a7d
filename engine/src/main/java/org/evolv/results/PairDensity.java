package org.evolv.results;

import java.util.List;

/**
 * How many pairs of merged solutions there are at each Δf and in each bin of Δθ.
 *
 * @param binWidth the width of a bin of Δθ; the first begins at 0
 * @param counts a row for each Δf from 0, and a column for each bin
 */
public record PairDensity(double binWidth, List<List<Integer>> counts) {
  /** Copies the counts. */
  public PairDensity {
    counts = counts.stream().map(List::copyOf).toList();
  }
}
