package org.evolv.internal.analysis;

import java.util.Arrays;

/**
 * Kendall's count for few levels, in constant time a value and without allocating. The nulls run it
 * a thousand times a network, on the 19 values that Δf has between direct functions.
 *
 * <p>A block of 64 values becomes one word a level, whose bits are the places of that level. A
 * value's discordant pairs within the block are then the earlier bits of the higher levels' words.
 */
public final class PackedKendall {
  /** The most levels. Masking an index by it spares the check of its range. */
  private static final int ROOM = 64;

  private final int levelCount;
  private final long[] places = new long[ROOM];
  private final long[] placesAbove = new long[ROOM];

  /** How many values of earlier blocks exceed each level. */
  private final long[] above = new long[ROOM];

  /** Makes a workspace for the levels 0 to {@code levelCount − 1}, at most 64 of them. */
  public PackedKendall(int levelCount) {
    this.levelCount = levelCount;
  }

  /** Returns S of {@code levels[from, to)} against their order. */
  public long count(byte[] levels, int from, int to) {
    Arrays.fill(above, 0);
    long discordant = 0;
    for (int start = from; start < to; start += Long.SIZE) {
      discordant += countBlock(levels, start, Math.min(to - start, Long.SIZE));
    }
    long n = (long) to - from;
    long untied = 0;
    for (int level = 0; level < levelCount; level++) {
      untied += ((level == 0 ? n : above[level - 1]) - above[level]) * above[level];
    }
    return untied - 2 * discordant;
  }

  private long countBlock(byte[] levels, int from, int length) {
    for (int i = 0; i < length; i++) {
      places[levels[from + i] & (ROOM - 1)] |= 1L << i;
    }
    long discordant = 0;
    long higher = 0;
    for (int level = levelCount - 1; level >= 0; level--) {
      discordant += above[level] * Long.bitCount(places[level]);
      above[level] += Long.bitCount(higher);
      placesAbove[level] = higher;
      higher |= places[level];
      places[level] = 0;
    }
    for (int i = 0; i < length; i++) {
      discordant += Long.bitCount(placesAbove[levels[from + i] & (ROOM - 1)] << (63 - i));
    }
    return discordant;
  }
}
