package org.evolv.internal.stats;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.evolv.internal.simd.VectorWidth;

/** Four ranks stay packed in each short, so that thousands of sites fit the cache. */
final class VectorRankDistances implements RankDistances {
  static final VectorSpecies<Short> SHORTS = VectorWidth.DOUBLES.withLanes(short.class);
  private static final int LANES = SHORTS.length();

  /** By word, site and lane. */
  private final short[][] ranks;

  private final int square;

  VectorRankDistances(int sites, int words, int square) {
    ranks = new short[words][sites * LANES];
    this.square = square;
  }

  @Override
  public void assign(int lane, long[] rankings, int[] picks) {
    for (int word = 0; word < ranks.length; word++) {
      for (int site = 0; site < picks.length; site++) {
        ranks[word][site * LANES + lane] = (short) (rankings[picks[site]] >>> (Short.SIZE * word));
      }
    }
  }

  @Override
  public void write(int[] pairs, int from, int to, short[] sheet) {
    if (ranks.length == 2) {
      for (int p = from; p < to; p += Inversions.BLOCK) {
        writeEight(pairs, p, Math.min(to, p + Inversions.BLOCK), sheet, (p - from) * LANES);
      }
      return;
    }
    Arrays.fill(sheet, 0, (to - from) * LANES, (short) square);
    for (short[] word : ranks) {
      // Short calls reach C2 by their number, which spares compiling the loop a second time.
      for (int p = from; p < to; p += Inversions.BLOCK) {
        subtract(word, pairs, p, Math.min(to, p + Inversions.BLOCK), sheet, (p - from) * LANES);
      }
    }
  }

  /**
   * The upper byte of (a + 256 b)(d + 256 c) is ac + bd, so one product serves two ranks. With up
   * to eight of them, neither byte of the products' sum overflows.
   */
  private void writeEight(int[] pairs, int from, int to, short[] sheet, int row) {
    short[] first = ranks[0];
    short[] second = ranks[1];
    ShortVector low = ShortVector.broadcast(SHORTS, (short) 0x0f0f);
    ShortVector most = ShortVector.broadcast(SHORTS, (short) square);
    int end = row + (to - from) * LANES;
    for (int at = row, p = from; at != end; at += LANES, p++) {
      int one = (pairs[p] >>> 16) * LANES;
      int other = (pairs[p] & 0xffff) * LANES;
      ShortVector r = ShortVector.fromArray(SHORTS, first, one);
      ShortVector s = ShortVector.fromArray(SHORTS, first, other);
      s = s.lanewise(LSHR, 8).or(s.lanewise(LSHL, 8));
      ShortVector sum =
          r.and(low)
              .mul(s.and(low))
              .add(r.lanewise(LSHR, 4).and(low).mul(s.lanewise(LSHR, 4).and(low)));
      r = ShortVector.fromArray(SHORTS, second, one);
      s = ShortVector.fromArray(SHORTS, second, other);
      s = s.lanewise(LSHR, 8).or(s.lanewise(LSHL, 8));
      sum =
          sum.add(r.and(low).mul(s.and(low)))
              .add(r.lanewise(LSHR, 4).and(low).mul(s.lanewise(LSHR, 4).and(low)));
      most.sub(sum.lanewise(LSHR, 8)).intoArray(sheet, at);
    }
  }

  private static void subtract(
      short[] word, int[] pairs, int from, int to, short[] sheet, int row) {
    ShortVector low = ShortVector.broadcast(SHORTS, (short) 15);
    int end = row + (to - from) * LANES;
    for (int at = row, p = from; at != end; at += LANES, p++) {
      ShortVector r = ShortVector.fromArray(SHORTS, word, (pairs[p] >>> 16) * LANES);
      ShortVector s = ShortVector.fromArray(SHORTS, word, (pairs[p] & 0xffff) * LANES);
      ShortVector.fromArray(SHORTS, sheet, at)
          .sub(r.and(low).mul(s.and(low)))
          .sub(r.lanewise(LSHR, 4).and(low).mul(s.lanewise(LSHR, 4).and(low)))
          .sub(r.lanewise(LSHR, 8).and(low).mul(s.lanewise(LSHR, 8).and(low)))
          .sub(r.lanewise(LSHR, 12).mul(s.lanewise(LSHR, 12)))
          .intoArray(sheet, at);
    }
  }
}
