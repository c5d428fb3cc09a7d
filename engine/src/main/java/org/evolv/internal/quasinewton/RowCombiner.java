package org.evolv.internal.quasinewton;

import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/** The operations on whole rows of a matrix. All rows have one padded length. */
interface RowCombiner {
  static RowCombiner of(Kernel kernel) {
    return kernel.choose(() -> new VectorRowCombiner(), ScalarRowCombiner::new);
  }

  /**
   * Sets {@code out = base + Σ weights[k] rows[k]} over the first so many rows, in their order,
   * from a multiple of {@link Lanes#WIDTH} on.
   */
  void combine(double[] out, double[] base, double[] weights, double[][] rows, int count, int from);

  /** Sets each {@code rows[i] = scale rows[i] + a u[i] u + b v[i] v}. */
  void update(double[][] rows, double scale, double a, double[] u, double b, double[] v);
}
