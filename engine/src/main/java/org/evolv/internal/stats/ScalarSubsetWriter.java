package org.evolv.internal.stats;

/** Writes one lane after another. */
final class ScalarSubsetWriter implements Subsets.Writer {
  @Override
  public void write(Subsets s, int from, int to, short[] sheet, int at) {
    for (int lane = 0; lane != s.lanes; lane++) {
      int present = 0;
      int running = 0;
      for (int p = from, row = at + lane; p != to; p++, row += s.lanes) {
        int both =
            s.members[(s.pairs[p] >>> 16) * s.lanes + lane]
                & s.members[(s.pairs[p] & 0xffff) * s.lanes + lane];
        sheet[row] = (short) (s.absent + (both & (s.levels[p] - s.absent)));
        present -= both;
        running += present;
      }
      s.present[lane] = (short) present;
      s.running[lane] = (short) running;
    }
  }
}
