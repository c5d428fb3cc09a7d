package org.evolv.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.evolv.Evolv;
import org.evolv.Jvms;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JvmTest {
  private static final String HOTSPOT =
      "java.vm.name=OpenJDK 64-Bit Server VM;java.vm.info=mixed mode;os.arch=amd64;";

  /** Later facts win over earlier ones. */
  private static Jvm jvm(int release, String facts) {
    Map<String, String> known = new HashMap<>();
    for (String fact : (HOTSPOT + facts).split(";", -1)) {
      known.put(fact.replaceAll("=.*", ""), fact.replaceAll(".*=", ""));
    }
    return new Jvm(release, key -> known.getOrDefault(key, ""), key -> known.getOrDefault(key, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "17, UseAVX=3, 512",
    "17, UseAVX=1, 128",
    "17, '', 256",
    "17, UseAVX=2;TieredStopAtLevel=1;TieredCompilation=false, 256",
    "21, UseAVX=2;java.vm.version=21+35-jvmci-23.1;UseJVMCICompiler=false, 256",
    "17, os.arch=aarch64;UseSVE=0, 128",
    "21, os.arch=aarch64;UseSVE=2, 256"
  })
  void vectorsAreUsedWhereC2CompilesThem(int release, String facts, int bits) {
    assertThat(jvm(release, facts).obstacleToVectors(() -> bits)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UseAVX=0, 128, needs AVX",
    "'', 128, whether it has AVX",
    "UseAVX=2, 64, no 128-bit vectors",
    "os.arch=aarch64;UseSVE=1, 256, -XX:UseSVE=0",
    "os.arch=aarch64, 128, whether SVE is off",
    "os.arch=ppc64le, 128, not on ppc64le",
    "java.vm.name=Eclipse OpenJ9 VM, 256, OpenJ9 VM has no C2",
    "UseJVMCICompiler=true, 256, Graal",
    "java.vm.version=17.0.9+9-jvmci-23.0-b22, 256, Graal",
    "TieredStopAtLevel=3, 256, is off",
    "'java.vm.info=mixed mode, emulated-client', 256, is off"
  })
  void elsewhereTheReasonIsNamed(String facts, int bits, String reason) {
    assertThat(jvm(17, facts).obstacleToVectors(() -> bits).orElseThrow()).contains(reason);
  }

  @Test
  void onlyAJvmThatCannotSayIsTestedForFusedMultiplyAdd() {
    assertThat(jvm(17, "UseFMA=true").hasFusedMultiplyAdd(() -> false)).isTrue();
    assertThat(jvm(17, "UseFMA=false").hasFusedMultiplyAdd(() -> true)).isFalse();
    assertThat(jvm(17, "").hasFusedMultiplyAdd(() -> true)).isTrue();
    assertThat(jvm(17, "").hasFusedMultiplyAdd(() -> false)).isFalse();
  }

  public static void main(String[] arguments) {
    System.out.print(Evolv.of(Settings.defaults()).kernel());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1"})
  void aJavaWithoutManagementFindsTheSameFusedMultiplyAdd(String option) throws Exception {
    String told = Jvms.run(option, JvmTest.class);
    assertThat(Jvms.run(option + " --limit-modules java.base", JvmTest.class)).isEqualTo(told);
    assertThat(told.contains("no fused")).isEqualTo(option.contains("FMA") || !Kernel.FUSED);
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void aProcessorWithoutAvxGetsTheScalarKernel() throws Exception {
    assertThat(Jvms.run("--add-modules jdk.incubator.vector -XX:UseAVX=0", JvmTest.class))
        .startsWith("scalar kernel (comparing vectors needs AVX");
  }
}
