package org.evolv.internal.chain;

import org.evolv.internal.simd.Kernel;

/** A {@link Hill} function under all inputs at once. */
interface Regulation {
  static Regulation of(Kernel kernel) {
    return kernel.<Regulation>choose(() -> new VectorRegulation(), () -> Hill::regulate);
  }

  /** Sets a gene's level and slope from its regulator's level. */
  void regulate(Hill gene, double[] regulator, double[] level, double[] slope);
}
