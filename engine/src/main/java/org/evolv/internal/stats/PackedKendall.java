package org.evolv.internal.stats;

import java.util.Arrays;

/**
 * Kendall's count for few levels, without allocating, in a time a value that is constant up to
 * about 64 levels.
 *
 * <p>A block of 64 values becomes one word a level, whose bits are the places of that level. A
 * value's discordant pairs within the block are then the earlier bits of the higher levels' words.
 */
public final class PackedKendall {
  private final int levelCount;

  /**
   * These have a power of two as their length. Masking an index by it spares the check of its
   * range.
   */
  private final long[] places;

  private final long[] placesAbove;

  /** How many values of earlier blocks exceed each level. */
  private final long[] above;

  /** Makes a workspace for the levels 0 to {@code levelCount − 1}. */
  public PackedKendall(int levelCount) {
    this.levelCount = levelCount;
    places = new long[2 * Integer.highestOneBit(levelCount)];
    placesAbove = new long[places.length];
    above = new long[levelCount];
  }

  /** Returns S of {@code levels[from, to)} against their order. */
  public long count(short[] levels, int from, int to) {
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

  private long countBlock(short[] levels, int from, int length) {
    for (int i = 0; i < length; i++) {
      places[levels[from + i] & (places.length - 1)] |= 1L << i;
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
      discordant +=
          Long.bitCount(placesAbove[levels[from + i] & (placesAbove.length - 1)] << (63 - i));
    }
    return discordant;
  }
}
