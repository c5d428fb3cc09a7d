package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Kernel;

/** The inner loops of {@link Quadrature}. */
interface DoublePanels {
  static DoublePanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorDoublePanels(), ScalarDoublePanels::new);
  }

  /** Derives the shapes of the first so many modes from their means and variances. */
  void shape(Stretch stretch, int modes);

  /** Writes the nodes of all panels, with no mode on them yet. */
  void placeNodes(Stretch stretch);

  /** Adds each closed mode to its nodes, in the order in which they closed. */
  void addModes(Stretch stretch);

  /** Adds the equivocation at every node to the sums. */
  void addIntegrands(Stretch stretch);

  /**
   * After that, sets the partial sums of the moments of the mode at a place in {@link
   * Stretch#runs}.
   */
  void sumMoments(Stretch stretch, Moments moments, int run);
}
