package org.evolv.internal.chain;

import org.evolv.internal.simd.Kernel;

/** Follows the steady states from one point to a nearby one. {@link ScalarTracking} says how. */
interface Tracking {
  static Tracking of(Kernel kernel) {
    return kernel.chooseComparing(() -> new VectorTracking(), ScalarTracking::new);
  }

  /**
   * Takes a Newton step under every input, on the first branch or with the probes on the second.
   *
   * @return whether all have settled; a probe does so on a second state or by ruling one out
   */
  boolean advance(Workspace point, boolean probing);

  /** Places each input's probe at the end of the range on which a second state could lie. */
  void launchProbes(Workspace point);
}
