package org.evolv.internal.quadrature.batch;

import org.evolv.internal.simd.Kernel;

/** The inner loops of {@link DoubleWorkspace}. */
interface SmoothPanels {
  static SmoothPanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorSmoothPanels(), ScalarSmoothPanels::new);
  }

  /** Sets the density of each mode, and of all together, at the nodes of a block. */
  void sumDensities(DoubleWorkspace mixtures, int count);

  /** Replaces some positive numbers, a whole number of vectors, with their log2. */
  void takeLogs(double[] values, int count);

  /** After both, adds a block to the integrals of its mixtures, and to any moments of its modes. */
  void addIntegrals(DoubleWorkspace mixtures, int count);
}
