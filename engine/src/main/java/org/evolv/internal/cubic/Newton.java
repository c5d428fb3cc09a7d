package org.evolv.internal.cubic;

import org.evolv.internal.simd.Kernel;

/** Newton's method on cubics, each from a point beyond which it is monotone and bends one way. */
interface Newton {
  /** A step gains at least a factor 3/2, from a bound that is within 8 of the distance. */
  int MAX_STEPS = 200;

  /** After a step below this share of x, the error is rounding. */
  double SETTLED = 0x1p-50;

  /** A step that leaves less than this share of x has lost three digits. */
  double CANCELLING = 0x1p-10;

  /** A value above this share of its terms keeps three digits in plain arithmetic. */
  double TRUSTED = 0x1p-40;

  /** Splits a double into halves whose products are exact (Dekker 1971). */
  double SPLIT = 0x1p27 + 1;

  static Newton of(Kernel kernel) {
    return kernel.chooseComparing(() -> new VectorNewton(), ScalarNewton::new);
  }

  /** Takes each moving x to its root. */
  void converge(OuterRoots roots);
}
