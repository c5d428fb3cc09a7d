package org.evolv.internal.simd;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one place that chooses between vector and scalar code. The two give the same bits, so the
 * choice is one of speed alone.
 *
 * @param vectorBits the width of the vectors, or 0 for the scalar kernel
 * @param reason why it was chosen
 * @param eager whether recorded arithmetic is compiled at its first use, and not only once that
 *     pays
 */
public record Kernel(int vectorBits, String reason, boolean eager) {
  /**
   * Whether multiplications are fused with additions. Without hardware support {@code Math.fma} is
   * thousands of times slower than two operations. This is the only property of a machine that
   * changes a result.
   */
  public static final boolean FUSED = Jvm.current().hasFusedMultiplyAdd(FusedProbe::succeeds);

  private Kernel(int vectorBits, String reason) {
    this(vectorBits, reason, false);
  }

  /** Returns this kernel in the state that a long run reaches. */
  public Kernel warmed() {
    return new Kernel(vectorBits, reason, true);
  }

  /** Returns the scalar kernel, whatever the machine can do. */
  public static Kernel scalar() {
    return new Kernel(0, "it was asked for");
  }

  /** Returns the fastest kernel that this JVM runs well. */
  public static Kernel fastest() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectors.isEmpty()) {
      return new Kernel(0, "Java was started without --add-modules jdk.incubator.vector");
    }
    Kernel.class.getModule().addReads(vectors.get());
    Optional<String> obstacle = Jvm.current().obstacleToVectors(() -> VectorWidth.bits());
    return obstacle.isPresent()
        ? new Kernel(0, obstacle.get())
        : new Kernel(VectorWidth.bits(), "the JVM compiles " + VectorWidth.bits() + "-bit vectors");
  }

  /**
   * Makes one of two twins. The vector twin must be made in a lambda: a reference to its
   * constructor would load it even where the Vector API is missing.
   */
  public <T> T choose(Supplier<T> vector, Supplier<T> scalar) {
    return vectorBits > 0 ? vector.get() : scalar.get();
  }

  /** As {@link #choose}, for twins that compare doubles: JDK 17 boxes every mask of two lanes. */
  public <T> T chooseComparing(Supplier<T> vector, Supplier<T> scalar) {
    return vectorBits > 2 * Double.SIZE ? vector.get() : scalar.get();
  }
}
