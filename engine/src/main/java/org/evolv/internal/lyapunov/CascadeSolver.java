package org.evolv.internal.lyapunov;

import org.evolv.internal.simd.Kernel;

/** Solves a stable cascade's Lyapunov equation in closed form. */
public interface CascadeSolver {
  /** Returns a kernel's twin. */
  static CascadeSolver of(Kernel kernel) {
    return kernel.choose(() -> new VectorCascadeSolver(), ScalarCascadeSolver::new);
  }

  /** Sets the last stage's variance in every lane. */
  void solve(Cascade cascade, CascadeLanes lanes);
}
