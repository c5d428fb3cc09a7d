package org.evolv.internal.simplex;

import org.evolv.internal.simd.Kernel;

/** The common steps of simplexes, for the moving lanes in a bit mask. */
interface Mover {
  static Mover of(Kernel kernel) {
    return kernel.choose(() -> new VectorMover(), ScalarMover::new);
  }

  /**
   * Takes the trials' values and sets the next moves. Where an iteration ends, the candidate takes
   * the worst vertex's place in the ranks, and the next move is a reflection.
   */
  void decide(Vertices v, int lanes, double[] results);

  /** Lets the mean follow that exchange, and writes the next trial, also for the caller. */
  void propose(Vertices v, int lanes);
}
