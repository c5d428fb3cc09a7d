package org.evolv.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * What a JVM says about itself, and what follows for the kernels. A vector that the compiler cannot
 * keep in a register is an object, and then tens of times slower than scalar code. So vectors are
 * used only where they are known to compile.
 *
 * @param release the Java release, such as 17
 * @param property gives a system property, or the empty string
 * @param option gives a HotSpot option, or the empty string if the JVM has none or cannot say
 */
record Jvm(int release, UnaryOperator<String> property, UnaryOperator<String> option) {
  /** JDK 18 taught C2 to compare, blend and reinterpret under ARM's scalable vectors. */
  private static final int FIRST_WITH_SVE = 18;

  static Jvm current() {
    return new Jvm(Runtime.version().feature(), name -> System.getProperty(name, ""), Jvm::ask);
  }

  private static String ask(String name) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "" : vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException | NoClassDefFoundError unsupported) {
      return "";
    }
  }

  /** Returns whether {@code Math.fma} is an instruction. A JVM that cannot say is put to a test. */
  boolean hasFusedMultiplyAdd(BooleanSupplier test) {
    String stated = option.apply("UseFMA");
    return stated.isEmpty() ? test.getAsBoolean() : stated.equals("true");
  }

  /**
   * Returns why vectors would not compile here, if they would not.
   *
   * @param bits gives the width of the JVM's vectors, and is asked last since it loads the API
   */
  Optional<String> obstacleToVectors(IntSupplier bits) {
    String name = property.apply("java.vm.name");
    String architecture = property.apply("os.arch");
    boolean x86 = Set.of("amd64", "x86_64").contains(architecture);
    if (!name.contains("Server VM")) {
      return Optional.of(name + " has no C2 compiler, which vectors need");
    } else if (usesGraal()) {
      return Optional.of(
          "Graal compiles in place of C2, which vectors need; try -XX:-UseJVMCICompiler");
    } else if (isC2Off()) {
      return Optional.of("the C2 compiler, which vectors need, is off");
    } else if (!x86 && !architecture.equals("aarch64")) {
      return Optional.of("vectors are known to compile on x86-64 and ARM, not on " + architecture);
    } else if (!x86 && release < FIRST_WITH_SVE && !option.apply("UseSVE").equals("0")) {
      return Optional.of(
          option.apply("UseSVE").isEmpty()
              ? "without jdk.management, Java 17 cannot say whether SVE is off, as vectors need"
              : "Java 17 cannot compile vectors under SVE; use -XX:UseSVE=0 or a later Java");
    } else if (option.apply("UseAVX").equals("0")) {
      return Optional.of("comparing vectors needs AVX, which is absent or off");
    } else if (bits.getAsInt() < 128) {
      return Optional.of("the processor has no 128-bit vectors");
    } else if (x86 && option.apply("UseAVX").isEmpty() && bits.getAsInt() == 128) {
      return Optional.of("without jdk.management, Java cannot say whether it has AVX");
    }
    return Optional.empty();
  }

  private boolean usesGraal() {
    String stated = option.apply("UseJVMCICompiler");
    return stated.isEmpty()
        ? property.apply("java.vm.version").contains("jvmci")
        : stated.equals("true");
  }

  private boolean isC2Off() {
    String mode = property.apply("java.vm.info");
    return mode.contains("interpreted")
        || mode.contains("emulated-client")
        || option.apply("UseCompiler").equals("false")
        || option.apply("CompilationMode").equals("quick-only")
        || (option.apply("TieredStopAtLevel").matches("[0-3]")
            && !option.apply("TieredCompilation").equals("false"));
  }
}
