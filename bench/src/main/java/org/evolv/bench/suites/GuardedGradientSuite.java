package org.evolv.bench.suites;

import java.util.function.DoubleSupplier;
import org.evolv.internal.simd.Kernel;

/**
 * As its parent, for the guarded objective. Its twin is the paper's objective at the same points.
 */
public class GuardedGradientSuite extends SearchGradientSuite {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    return prepare(kernel, operations, Defaults.on(kernel).guard().objective());
  }

  @Override
  public DoubleSupplier twin(int operations) {
    return super.prepare(Kernel.fastest().warmed(), operations);
  }
}
