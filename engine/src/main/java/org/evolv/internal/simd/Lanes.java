package org.evolv.internal.simd;

/** exp and log over arrays that are padded to whole vectors. */
public interface Lanes {
  /** Array lengths are multiples of this, the doubles in the widest vector used. */
  int WIDTH = 8;

  /** Returns a kernel's twin. */
  static Lanes of(Kernel kernel) {
    return kernel.choose(() -> new VectorLanes(), ScalarLanes::new);
  }

  /** Rounds a length up to whole vectors. */
  static int padded(int length) {
    return (length + WIDTH - 1) / WIDTH * WIDTH;
  }

  /**
   * Sets {@code out = exp(in)} for arguments within ±700, in the first entries, of a padded number.
   */
  void exp(double[] in, double[] out, int length);

  /**
   * The same in the rows of a bit mask. Returns the rows in which every argument lies between its
   * own lower limit and an upper one. The rows are as long as the limits.
   */
  int exp(double[][] in, double[][] out, int rows, double[] low, double high);

  /** Sets {@code out = ln(in)} for positive normal arguments, in the first entries likewise. */
  void log(double[] in, double[] out, int length);

  /**
   * Adds up the rows of a table in their order. They have the length of the sums, padded or not.
   */
  void sumRows(double[] table, double[] sums);
}
