package org.evolv.internal.quadrature.batch;

import org.evolv.internal.simd.Kernel;

/** The loops that integrate a {@link FloatWorkspace}'s panels. */
interface FloatPanels {
  static FloatPanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorFloatPanels(), ScalarFloatPanels::new);
  }

  /** Adds the equivocation on each listed panel to its mixture's sums, and folds those. */
  void integrate(FloatWorkspace mixtures);

  /** After that, adds each listed panel to the moments of its modes. It needs the logarithms. */
  void addMoments(FloatWorkspace mixtures);
}
