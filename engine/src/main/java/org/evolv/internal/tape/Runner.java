package org.evolv.internal.tape;

import org.evolv.internal.simd.Kernel;

/** The plain arithmetic of a {@link Program}. */
interface Runner {
  static Runner of(Kernel kernel) {
    return kernel.choose(() -> new VectorRunner(), ScalarRunner::new);
  }

  /** Carries out a run of one operation on at least the first so many lanes. */
  void run(Operation operation, int[] code, int from, int to, double[][] rows, int lanes);
}
