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
   * Sets {@code out = exp(in)} for arguments within ±700, and returns whether all lie within
   * ±limit.
   */
  default boolean exp(double[] in, double[] out, double limit) {
    return exp(in, out, out.length, limit);
  }

  /** The same for the first entries, of a padded number. */
  boolean exp(double[] in, double[] out, int length, double limit);

  /** Sets {@code out = ln(in)} for positive normal arguments, in the first entries likewise. */
  void log(double[] in, double[] out, int length);
}
