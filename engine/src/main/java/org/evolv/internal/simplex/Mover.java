package org.evolv.internal.simplex;

import org.evolv.internal.simd.Kernel;

/** The one operation on vertices, from which every move of a simplex is made. */
interface Mover {
  static Mover of(Kernel kernel) {
    return kernel.choose(() -> new VectorMover(), ScalarMover::new);
  }

  /**
   * Sets {@code out = base + t (to − from)}. The arrays have one padded length and may coincide.
   */
  void step(double[] out, double[] base, double t, double[] to, double[] from);
}
