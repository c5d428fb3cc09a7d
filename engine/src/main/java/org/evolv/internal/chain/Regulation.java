package org.evolv.internal.chain;

import org.evolv.internal.simd.Kernel;

/** The genes' {@link Hill} functions in at least the lanes of a bit mask. */
interface Regulation {
  static Regulation of(Kernel kernel) {
    return kernel.choose(() -> new VectorRegulation(), ScalarRegulation::new);
  }

  /** Makes a gene's function from the parameters, and gives the cascade its rate. */
  void load(Workspace points, int gene, int lanes);

  /**
   * Sets the levels and slopes of A, B and C in every state of the cascade, from a branch's roots.
   */
  void regulate(Workspace points, int branch, int lanes);

  /**
   * Keeps the reporter's modes and the total levels of a branch, from the cascade's solved states.
   */
  void report(Workspace points, int branch, int lanes);
}
