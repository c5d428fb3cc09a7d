package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Kernel;

/** The inner loop of {@link Quadrature}. */
interface DoublePanels {
  static DoublePanels of(Kernel kernel) {
    return kernel.choose(() -> new VectorDoublePanels(), ScalarDoublePanels::new);
  }

  /** Adds the equivocation of the active modes on one panel to a mixture's sums. */
  void addPanel(DoubleWorkspace mixture, double left, double width);
}
