package org.evolv.internal.stats;

import org.evolv.internal.simd.Kernel;

/**
 * The levels of pairs of sites, for a different subset of the sites in each lane of a {@link
 * KendallLanes}. A pair that a lane lacks keeps its row, at a level above all others. That spares
 * packing the lanes, and {@link #take} gives what it adds to Kendall's count.
 */
public final class Subsets {
  /** Rows per call of a twin, whose sums must fit 16 bits. */
  private static final int STRETCH = 256;

  /** Writes the rows of {@code pairs[from, to)}, and sets {@link #present} and {@link #running}. */
  interface Writer {
    void write(Subsets subsets, int from, int to, short[] sheet, int at);
  }

  final int lanes;
  final int[] pairs;
  final short[] levels;
  final short absent;

  /** By site and lane, −1 for a member and otherwise 0. */
  final short[] members;

  /**
   * By lane: the stretch's pairs that it has, and the sum over the rows of how many it had by then.
   */
  final short[] present;

  final short[] running;

  private final Writer writer;

  /** The same since each lane was last taken, with the number of all rows. */
  private final long[] allPresent;

  private final long[] allRunning;
  private final long[] rows;

  /**
   * Takes the pairs, two sites of 16 bits each, with their levels, which are below {@code absent}.
   */
  public Subsets(Kernel kernel, int sites, int[] pairs, short[] levels, int absent) {
    lanes = KendallLanes.lanes(kernel);
    this.pairs = pairs;
    this.levels = levels;
    this.absent = (short) absent;
    members = new short[sites * lanes];
    present = new short[lanes];
    running = new short[lanes];
    writer = kernel.choose(() -> new VectorSubsetWriter(), ScalarSubsetWriter::new);
    allPresent = new long[lanes];
    allRunning = new long[lanes];
    rows = new long[lanes];
  }

  /** Adds some sites to a lane's subset. */
  public void add(int lane, int[] sites) {
    for (int site : sites) {
      members[site * lanes + lane] = -1;
    }
  }

  /** Writes a row of the sheet for each of {@code pairs[from, to)}. */
  public void write(int from, int to, short[] sheet) {
    for (int p = from; p < to; p += STRETCH) {
      int length = Math.min(STRETCH, to - p);
      writer.write(this, p, p + length, sheet, (p - from) * lanes);
      for (int lane = 0; lane != lanes; lane++) {
        allRunning[lane] += allPresent[lane] * length + Short.toUnsignedInt(running[lane]);
        allPresent[lane] += present[lane];
        rows[lane] += length;
      }
    }
  }

  /** Returns how many of the pairs written so far a lane has. */
  public long size(int lane) {
    return allPresent[lane];
  }

  /**
   * Returns the terms of a lane's count that involve a pair which it lacks, and empties the lane.
   */
  public long take(int lane) {
    long size = allPresent[lane];
    long presentBeforeAbsent = allRunning[lane] - size * (size + 1) / 2;
    long count = 2 * presentBeforeAbsent - size * (rows[lane] - size);
    allPresent[lane] = allRunning[lane] = rows[lane] = 0;
    return count;
  }
}
