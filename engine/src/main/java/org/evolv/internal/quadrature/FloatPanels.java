package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Kernel;

/** The inner loops of {@link QuadratureBatch}. */
interface FloatPanels {
  static FloatPanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorFloatPanels(), ScalarFloatPanels::new);
  }

  /** Lays out the panels of every mixture in the workspace. */
  void layOut(FloatWorkspace mixtures);

  /** Integrates one mixture's equivocation over its panels, leaving a partial sum for each node. */
  void integrate(FloatWorkspace mixtures, int mixture, float[] sums);
}
