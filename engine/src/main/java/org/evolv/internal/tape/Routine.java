package org.evolv.internal.tape;

import org.evolv.internal.simd.Lanes;

/** A {@link Program} as a class of its own. */
interface Routine {
  /** Computes the outputs in a padded number of lanes. */
  void run(double[][] rows, int lanes, Lanes functions);
}
