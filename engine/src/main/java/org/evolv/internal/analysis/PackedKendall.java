package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Kendall's count for levels below 64, in constant time a value and without allocating. The nulls
 * run it a thousand times a network, on the 36 values that Δf has between direct functions.
 *
 * <p>A level is two octal digits. Within a block of 255 values, byte h of {@code high} counts the
 * values seen whose first digit exceeds h, and byte l of {@code low[h]} counts those with first
 * digit h whose second exceeds l. So one addition updates eight counters.
 */
public final class PackedKendall {
  private static final int LEVELS = 64;
  private static final int BLOCK = 255;

  /** Entry d has a one in each of its d lowest bytes. */
  private static final long[] ONES_BELOW =
      LongStream.range(0, 8).map(d -> 0x0101010101010101L & ((1L << (8 * d)) - 1)).toArray();

  private final long[] low = new long[8];

  /** How many values of earlier blocks exceed each level. */
  private final long[] above = new long[LEVELS];

  /** Returns S of {@code levels[from, to)} against their order. */
  public long count(byte[] levels, int from, int to) {
    Arrays.fill(above, 0);
    long discordant = 0;
    for (int start = from; start < to; start += BLOCK) {
      discordant += countBlock(levels, start, Math.min(to, start + BLOCK));
    }
    long n = (long) to - from;
    long untied = 0;
    for (int level = 0; level < LEVELS; level++) {
      untied += ((level == 0 ? n : above[level - 1]) - above[level]) * above[level];
    }
    return untied - 2 * discordant;
  }

  private long countBlock(byte[] levels, int from, int to) {
    Arrays.fill(low, 0);
    long high = 0;
    long discordant = 0;
    for (int i = from; i < to; i++) {
      int level = levels[i] & (LEVELS - 1);
      long row = low[level >> 3];
      discordant += above[level] + (((high >>> (level & 56)) + (row >>> (level << 3))) & 255);
      high += ONES_BELOW[level >> 3];
      low[level >> 3] = row + ONES_BELOW[level & 7];
    }
    for (int level = 0; level < LEVELS; level++) {
      above[level] += ((high >>> (level & 56)) + (low[level >> 3] >>> (level << 3))) & 255;
    }
    return discordant;
  }
}
