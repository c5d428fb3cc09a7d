package org.evolv.internal.lyapunov;

import org.evolv.internal.simd.Kernel;

/**
 * Solves a stable cascade's Lyapunov equation in closed form, in at least the lanes of a bit mask.
 */
public interface CascadeSolver {
  /** Returns a kernel's twin. */
  static CascadeSolver of(Kernel kernel) {
    return kernel.choose(() -> new VectorCascadeSolver(), ScalarCascadeSolver::new);
  }

  /** Takes in the rates, which then serve any number of operating points. */
  void share(Cascade cascade, int lanes);

  /** Sets {@link Cascade#FELT} in every state, from the first three stages' levels and gains. */
  void solve(Cascade cascade, int lanes);
}
