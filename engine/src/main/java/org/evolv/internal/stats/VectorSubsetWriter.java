package org.evolv.internal.stats;

import static org.evolv.internal.stats.VectorRankDistances.SHORTS;

import jdk.incubator.vector.ShortVector;

/** The vector twin of {@link ScalarSubsetWriter}. */
final class VectorSubsetWriter implements Subsets.Writer {
  private static final int LANES = SHORTS.length();

  @Override
  public void write(Subsets s, int from, int to, short[] sheet, int at) {
    ShortVector present = ShortVector.zero(SHORTS);
    ShortVector running = present;
    for (int p = from, row = at; p != to; p++, row += LANES) {
      ShortVector both =
          ShortVector.fromArray(SHORTS, s.members, (s.pairs[p] >>> 16) * LANES)
              .and(ShortVector.fromArray(SHORTS, s.members, (s.pairs[p] & 0xffff) * LANES));
      both.and((short) (s.levels[p] - s.absent)).add(s.absent).intoArray(sheet, row);
      present = present.sub(both);
      running = running.add(present);
    }
    present.intoArray(s.present, 0);
    running.intoArray(s.running, 0);
  }
}
