package org.evolv.internal.stats;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.evolv.internal.stats.VectorRankDistances.SHORTS;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Within a block of rows it compares every two; between blocks it multiplies histograms. With many
 * levels a block has 32 rows, and its histogram is made by scalar code. With few it has 16, and the
 * histogram comes from minima: a value v exceeds k if min(v, k + 1) − min(v, k) is 1. A block adds
 * at most 32 · 2016 + 496, which 16 bits hold.
 *
 * <p>The loops end on {@code !=}. That keeps C2 from unrolling them, which would cost a run more in
 * compiling than it saves.
 */
final class VectorInversions implements Inversions {
  private static final int LANES = SHORTS.length();
  private static final VectorSpecies<Integer> INTS = SHORTS.withLanes(int.class);
  private static final int SIGN = Short.SIZE - 1;

  /** Up to this many levels, going through them all costs less than tallying the values. */
  private static final int FEW_LEVELS = 48;

  private static final int SHORT_BLOCK = 16;
  private static final short[] COLUMNS = new short[LANES];

  static {
    for (int lane = 0; lane < LANES; lane++) {
      COLUMNS[lane] = (short) (lane / 2);
    }
  }

  /**
   * Two lanes share an int, which a processor increments twice as fast as a short. The length is a
   * power of two, since masking an index by that spares the check of its range.
   */
  private final int[] histogram;

  /** The block's values as their places in the histogram. */
  private final short[] places = new short[BLOCK * LANES];

  private final short[] sums = new short[LANES];

  /** The sheet's sums, of the even lanes and then of the odd ones. */
  private final int[] wideSums = new int[LANES];

  private final short[] minima;

  VectorInversions(int levelCount) {
    minima = new short[levelCount * LANES];
    histogram = new int[Integer.highestOneBit(levelCount) * LANES];
  }

  @Override
  public void count(short[] sheet, int rows, long[] totals, short[] above) {
    Arrays.fill(above, (short) 0);
    Arrays.fill(wideSums, 0);
    int length = (above.length <= FEW_LEVELS * LANES ? SHORT_BLOCK : BLOCK) * LANES;
    for (int from = 0; from != rows * LANES; from += length) {
      compareNear(sheet, from, from + length, sums);
      for (int at = from + 4 * LANES; at != from + length; at += 4 * LANES) {
        compareFar(sheet, from, at, sums);
      }
      if (length == BLOCK * LANES) {
        place(sheet, from, places);
        tally(places, histogram);
        cross(histogram, above, sums);
      } else {
        addMinima(sheet, from, minima);
        addMinima(sheet, from + length / 2, minima);
        crossFew(minima, above, sums);
      }
      widen(sums, wideSums);
    }
    for (int lane = 0; lane < LANES; lane++) {
      totals[lane] += wideSums[lane % 2 * (LANES / 2) + lane / 2];
    }
  }

  private static void widen(short[] sums, int[] wideSums) {
    IntVector both = ShortVector.fromArray(SHORTS, sums, 0).reinterpretAsInts();
    both.and(0xffff).add(IntVector.fromArray(INTS, wideSums, 0)).intoArray(wideSums, 0);
    both.lanewise(LSHR, Short.SIZE)
        .add(IntVector.fromArray(INTS, wideSums, LANES / 2))
        .intoArray(wideSums, LANES / 2);
  }

  private static void place(short[] sheet, int from, short[] places) {
    ShortVector columns = ShortVector.fromArray(SHORTS, COLUMNS, 0);
    for (int at = 0; at != places.length; at += LANES) {
      ShortVector.fromArray(SHORTS, sheet, from + at)
          .mul((short) (LANES / 2))
          .add(columns)
          .intoArray(places, at);
    }
  }

  private static void tally(short[] places, int[] histogram) {
    for (int at = 0; at < BLOCK * LANES; at += 2) {
      histogram[places[at] & (histogram.length - 1)] += 1;
      histogram[places[at + 1] & (histogram.length - 1)] += 1 << Short.SIZE;
    }
  }

  /** Begins the sums with the count within each four rows. */
  private static void compareNear(short[] sheet, int from, int to, short[] sums) {
    ShortVector sum = ShortVector.zero(SHORTS);
    for (int at = from; at != to; at += 4 * LANES) {
      ShortVector a = ShortVector.fromArray(SHORTS, sheet, at);
      ShortVector b = ShortVector.fromArray(SHORTS, sheet, at + LANES);
      ShortVector c = ShortVector.fromArray(SHORTS, sheet, at + 2 * LANES);
      ShortVector d = ShortVector.fromArray(SHORTS, sheet, at + 3 * LANES);
      sum =
          sum.add(b.sub(a).lanewise(LSHR, SIGN))
              .add(c.sub(a).lanewise(LSHR, SIGN))
              .add(d.sub(a).lanewise(LSHR, SIGN))
              .add(c.sub(b).lanewise(LSHR, SIGN))
              .add(d.sub(b).lanewise(LSHR, SIGN))
              .add(d.sub(c).lanewise(LSHR, SIGN));
    }
    sum.intoArray(sums, 0);
  }

  /** Counts between four rows and all before them. C2 boxes a sum that crosses two nested loops. */
  private static void compareFar(short[] sheet, int from, int at, short[] sums) {
    ShortVector sum = ShortVector.fromArray(SHORTS, sums, 0);
    ShortVector a = ShortVector.fromArray(SHORTS, sheet, at);
    ShortVector b = ShortVector.fromArray(SHORTS, sheet, at + LANES);
    ShortVector c = ShortVector.fromArray(SHORTS, sheet, at + 2 * LANES);
    ShortVector d = ShortVector.fromArray(SHORTS, sheet, at + 3 * LANES);
    for (int before = from; before != at; before += LANES) {
      ShortVector earlier = ShortVector.fromArray(SHORTS, sheet, before);
      ShortVector first =
          a.sub(earlier).lanewise(LSHR, SIGN).add(b.sub(earlier).lanewise(LSHR, SIGN));
      ShortVector second =
          c.sub(earlier).lanewise(LSHR, SIGN).add(d.sub(earlier).lanewise(LSHR, SIGN));
      sum = sum.add(first.add(second));
    }
    sum.intoArray(sums, 0);
  }

  /**
   * Counts between the block and the earlier ones, moves it among them and empties its histogram.
   */
  private static void cross(int[] histogram, short[] above, short[] sums) {
    ShortVector sum = ShortVector.fromArray(SHORTS, sums, 0);
    ShortVector higher = ShortVector.zero(SHORTS);
    IntVector zero = IntVector.zero(INTS);
    for (int at = above.length - LANES; at != -LANES; at -= LANES) {
      ShortVector count = IntVector.fromArray(INTS, histogram, at >> 1).reinterpretAsShorts();
      ShortVector earlier = ShortVector.fromArray(SHORTS, above, at);
      sum = sum.add(count.mul(earlier));
      earlier.add(higher).intoArray(above, at);
      higher = higher.add(count);
      zero.intoArray(histogram, at >> 1);
    }
    sum.intoArray(sums, 0);
  }

  /**
   * Adds to each level k the sum of min(v, k + 1) over eight rows. More would not stay in
   * registers.
   */
  private static void addMinima(short[] sheet, int from, short[] minima) {
    ShortVector a = ShortVector.fromArray(SHORTS, sheet, from);
    ShortVector b = ShortVector.fromArray(SHORTS, sheet, from + LANES);
    ShortVector c = ShortVector.fromArray(SHORTS, sheet, from + 2 * LANES);
    ShortVector d = ShortVector.fromArray(SHORTS, sheet, from + 3 * LANES);
    ShortVector e = ShortVector.fromArray(SHORTS, sheet, from + 4 * LANES);
    ShortVector f = ShortVector.fromArray(SHORTS, sheet, from + 5 * LANES);
    ShortVector g = ShortVector.fromArray(SHORTS, sheet, from + 6 * LANES);
    ShortVector h = ShortVector.fromArray(SHORTS, sheet, from + 7 * LANES);
    ShortVector limit = ShortVector.zero(SHORTS);
    int at = 0;
    do {
      limit = limit.add((short) 1);
      ShortVector.fromArray(SHORTS, minima, at)
          .add(a.min(limit))
          .add(b.min(limit))
          .add(c.min(limit))
          .add(d.min(limit))
          .add(e.min(limit))
          .add(f.min(limit))
          .add(g.min(limit))
          .add(h.min(limit))
          .intoArray(minima, at);
      at += LANES;
    } while (at != minima.length);
  }

  /** Does {@link #cross} for a short block, from its minima. */
  private static void crossFew(short[] minima, short[] above, short[] sums) {
    ShortVector sum = ShortVector.fromArray(SHORTS, sums, 0);
    ShortVector zero = ShortVector.zero(SHORTS);
    ShortVector last = zero;
    ShortVector atLeast = ShortVector.broadcast(SHORTS, (short) SHORT_BLOCK);
    int at = 0;
    do {
      ShortVector own = ShortVector.fromArray(SHORTS, minima, at);
      ShortVector higher = own.sub(last);
      ShortVector earlier = ShortVector.fromArray(SHORTS, above, at);
      sum = sum.add(atLeast.sub(higher).mul(earlier));
      earlier.add(higher).intoArray(above, at);
      zero.intoArray(minima, at);
      last = own;
      atLeast = higher;
      at += LANES;
    } while (at != above.length);
    sum.intoArray(sums, 0);
  }
}
