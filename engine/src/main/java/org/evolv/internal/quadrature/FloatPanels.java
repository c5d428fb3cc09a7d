package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Kernel;

/** The inner loops of {@link QuadratureBatch}. */
interface FloatPanels {
  static FloatPanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorFloatPanels(), ScalarFloatPanels::new);
  }

  /** Does {@link FloatWorkspace#load(Channel)}. */
  boolean load(FloatWorkspace mixtures, Channel leftmost);

  /** Lays out the panels of every mixture, and {@link FloatWorkspace#file files} each. */
  void layOut(FloatWorkspace mixtures);

  /** Adds the equivocation on each listed panel to its mixture's sums. */
  void integrate(FloatWorkspace mixtures);

  /** After that, adds each listed panel to the moments of its modes. It needs the logarithms. */
  void addMoments(FloatWorkspace mixtures);
}
