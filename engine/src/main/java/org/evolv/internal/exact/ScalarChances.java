package org.evolv.internal.exact;

/** One lane after another. */
final class ScalarChances implements Chances {
  @Override
  public void draw(long[] first, long[] second, double[] out, int lanes) {
    for (int i = 0; i != lanes; i++) {
      long bits = Long.rotateLeft(first[i] + second[i], 17) + first[i];
      long mixed = first[i] ^ second[i];
      first[i] = Long.rotateLeft(first[i], 49) ^ mixed ^ mixed << 21;
      second[i] = Long.rotateLeft(mixed, 28);
      out[i] = Double.longBitsToDouble(bits >>> 12 | ONE) - SHIFT;
    }
  }

  @Override
  public long nearZeros(double[] values, int lanes) {
    long zeros = 0;
    for (int i = 0; i != lanes; i++) {
      zeros |= values[i] == 0 ? 1L << i : 0;
    }
    return zeros;
  }
}
