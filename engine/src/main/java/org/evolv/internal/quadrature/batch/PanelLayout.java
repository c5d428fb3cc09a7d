package org.evolv.internal.quadrature.batch;

import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.simd.Kernel;

/** The loops that fill a {@link FloatWorkspace} and lay out its panels. */
interface PanelLayout {
  static PanelLayout of(Kernel kernel) {
    return kernel.choose(() -> new VectorPanelLayout(), ScalarPanelLayout::new);
  }

  /** Does {@link FloatWorkspace#load(Channel)}. */
  boolean load(FloatWorkspace mixtures, Channel leftmost);

  /** Lays out the panels of every mixture, and {@link FloatWorkspace#file files} each. */
  void layOut(FloatWorkspace mixtures);
}
