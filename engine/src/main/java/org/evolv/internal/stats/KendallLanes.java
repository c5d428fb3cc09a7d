package org.evolv.internal.stats;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;

/**
 * Kendall's counts of several sequences of levels at once, a sequence a lane, without allocating.
 * The sequences arrive a sheet at a time. Between sheets, the count needs only their histograms.
 */
public final class KendallLanes {
  /** The most values of a lane on one sheet. */
  public static final int ROWS = 2048;

  /** Where the owner writes the next levels, at {@code row * lanes() + lane}. */
  public final short[] sheet;

  private final Inversions inversions;
  private final int lanes;

  /** Lanes are filled up with this level. It is above all others, and is not counted. */
  private final int filler;

  /**
   * How many values of the sheet, and of the earlier ones, exceed each level, by level and lane.
   */
  private final short[] aboveOnSheet;

  private final int[] above;
  private final int[] length;
  private final long[] discordant;

  /**
   * Makes a workspace for the levels 0 to {@code levelCount − 1}, of which there are under 1024.
   */
  public KendallLanes(Kernel kernel, int levelCount) {
    if (levelCount >= PackedKendall.MAX_LEVELS) {
      throw new IllegalArgumentException(
          levelCount + " levels are more than " + (PackedKendall.MAX_LEVELS - 1));
    }
    filler = levelCount;
    lanes = lanes(kernel);
    inversions =
        kernel.choose(
            () -> new VectorInversions(levelCount + 1),
            () -> new ScalarInversions(levelCount + 1, lanes));
    sheet = new short[ROWS * lanes];
    aboveOnSheet = new short[(levelCount + 1) * lanes];
    above = new int[levelCount * lanes];
    length = new int[lanes];
    discordant = new long[lanes];
  }

  /** Returns how many sequences a kernel counts at once. */
  public static int lanes(Kernel kernel) {
    return Math.max(kernel.vectorBits(), 128) / Short.SIZE;
  }

  /** Appends so many rows of the sheet to the sequences. It may overwrite the other rows. */
  public void append(int rows) {
    int filled = (rows + Inversions.BLOCK - 1) & -Inversions.BLOCK;
    Arrays.fill(sheet, rows * lanes, filled * lanes, (short) filler);
    inversions.count(sheet, filled, discordant, aboveOnSheet);
    for (int lane = 0; lane < lanes; lane++) {
      join(lane, rows, filled);
    }
  }

  private void join(int lane, int rows, int filled) {
    long crossing = 0;
    int atLeast = filled;
    for (int at = lane; at < above.length; at += lanes) {
      int exceeding = aboveOnSheet[at];
      crossing += (long) above[at] * (atLeast - exceeding);
      above[at] += exceeding - (filled - rows);
      atLeast = exceeding;
    }
    discordant[lane] += crossing;
    length[lane] += rows;
  }

  /** Returns S of a lane's sequence against its order, and empties the lane. */
  public long take(int lane) {
    long count = -2 * discordant[lane];
    long atLeast = length[lane];
    for (int at = lane; at < above.length; at += lanes) {
      count += (atLeast - above[at]) * above[at];
      atLeast = above[at];
      above[at] = 0;
    }
    discordant[lane] = 0;
    length[lane] = 0;
    return count;
  }
}
