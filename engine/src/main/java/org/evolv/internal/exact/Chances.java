package org.evolv.internal.exact;

import org.evolv.internal.simd.Kernel;

/**
 * A stream of random numbers in each lane, by xoroshiro128++ (Blackman and Vigna 2021). A number
 * has 52 random bits, and lies strictly between 0 and 1.
 */
interface Chances {
  /** The bits of 1.0, and what takes a number from [1, 2) to the middle of its step in (0, 1). */
  long ONE = 0x3ff0000000000000L;

  double SHIFT = 1 - 0x1p-53;

  static Chances of(Kernel kernel) {
    return kernel.choose(() -> new VectorChances(), ScalarChances::new);
  }

  /** Draws a number in each of a padded number of lanes, from the two halves of their states. */
  void draw(long[] first, long[] second, double[] out, int lanes);

  /** Returns a bit for each of a padded number of lanes that holds zero, and perhaps for others. */
  long nearZeros(double[] values, int lanes);
}
