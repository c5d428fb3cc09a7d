package org.evolv.internal.simd;

/**
 * Finds out by trial whether {@code Math.fma} is an instruction, on a JVM that cannot say.
 *
 * <p>Without the instruction Java works in exact decimals, which on these operands have hundreds of
 * digits and take tens of microseconds. With it even the interpreter takes tens of nanoseconds. One
 * quick round is proof, so a busy machine can delay the answer but not fake it.
 */
final class FusedProbe {
  private static final int CALLS = 16;
  private static final long NANOS_A_CALL = 500;

  /** OpenJ9 has the instruction only in compiled code, so its compiler is given this long. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private FusedProbe() {}

  static boolean succeeds() {
    long first = System.nanoTime();
    for (long began = first; began - first < PATIENCE_NANOS; began = System.nanoTime()) {
      double sum = round(1e-100 * (double) (began | 1));
      if (System.nanoTime() - began < CALLS * NANOS_A_CALL && sum != 0) {
        return true;
      }
    }
    return false;
  }

  private static double round(double seed) {
    double sum = seed;
    for (int call = 0; call < CALLS; call++) {
      sum = Math.fma(sum, 0.9, 1e-200);
    }
    return sum;
  }
}
