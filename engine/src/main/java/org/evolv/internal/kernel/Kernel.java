package org.evolv.internal.kernel;

import java.util.Optional;

/**
 * The one place that chooses between vector and scalar code. The two give the same bits, so the
 * choice is one of speed alone.
 *
 * @param name {@code vector} or {@code scalar}
 * @param reason why it was chosen
 */
public record Kernel(String name, String reason, Lanes lanes) {
  /** Without hardware support {@code Math.fma} is thousands of times slower than two operations. */
  static final boolean FUSED = Jvm.current().hasFusedMultiplyAdd(FusedProbe::succeeds);

  /** Returns the scalar kernel, whatever the machine can do. */
  public static Kernel scalar() {
    return scalar("it was asked for");
  }

  private static Kernel scalar(String reason) {
    return new Kernel("scalar", reason, new ScalarLanes());
  }

  /** Returns the fastest kernel that this JVM runs well. */
  public static Kernel fastest() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectors.isEmpty()) {
      return scalar("Java was started without --add-modules jdk.incubator.vector");
    }
    Kernel.class.getModule().addReads(vectors.get());
    Optional<String> obstacle = Jvm.current().obstacleToVectors(() -> VectorLanes.bits());
    return obstacle.isPresent()
        ? scalar(obstacle.get())
        : new Kernel(
            "vector", "the JVM compiles " + VectorLanes.bits() + "-bit vectors", new VectorLanes());
  }

  /**
   * Returns whether the search fuses multiplications with additions. It is the only property of a
   * machine that changes which optimum a start reaches.
   */
  public boolean fused() {
    return FUSED;
  }

  @Override
  public String toString() {
    return name + " kernel (" + reason + (FUSED ? ")" : "; no fused multiply-add)");
  }
}
