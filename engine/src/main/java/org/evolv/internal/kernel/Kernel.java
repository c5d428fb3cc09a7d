package org.evolv.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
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
  static final boolean FUSED = vmOption("UseFMA").equals("true");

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
    if (!hasOptimizingCompiler()) {
      return scalar("the C2 compiler, which vectors need, is off");
    }
    Kernel.class.getModule().addReads(vectors.get());
    int bits = VectorLanes.bits();
    if (bits < 128) {
      return scalar("the processor has no 128-bit vectors");
    }
    return new Kernel("vector", "the JVM compiles " + bits + "-bit vectors", new VectorLanes());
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

  private static boolean hasOptimizingCompiler() {
    return vmOption("UseCompiler").equals("true")
        && !vmOption("CompilationMode").equals("quick-only")
        && (vmOption("TieredStopAtLevel").equals("4")
            || vmOption("TieredCompilation").equals("false"));
  }

  /** Returns a HotSpot option, or the empty string on a JVM that cannot say. */
  private static String vmOption(String name) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "" : vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException | NoClassDefFoundError unsupported) {
      return "";
    }
  }
}
