package org.evolv.internal.quasinewton;

import org.evolv.internal.simd.Kernel;

/** The operations on whole rows of a matrix. All rows have one padded length. */
interface RowCombiner {
  static RowCombiner of(Kernel kernel) {
    return kernel.choose(() -> new VectorRowCombiner(), ScalarRowCombiner::new);
  }

  /** Sets {@code out = base + Σ weights[k] rows[k]} over the first so many rows, in their order. */
  void combine(double[] out, double[] base, double[] weights, double[][] rows, int count);

  /** Sets each {@code rows[i] = scale rows[i] + (u[i] v + v[i] u)}, which keeps their symmetry. */
  void update(double[][] rows, double scale, double[] u, double[] v);
}
