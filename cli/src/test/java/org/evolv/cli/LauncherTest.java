package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the launcher finds and starts Java. CI also runs it with the real tools. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  /** Shell that enters a folder with an umlaut, as bytes, whatever the locale of this test. */
  private static final String IN_UTF_8 = "d=$'M\\303\\274ller'; mkdir \"$d\"; cd \"$d\"; ";

  private static final String IN_LATIN_1 = IN_UTF_8.replace("\\303\\274", "\\374");

  @TempDir Path folder;
  private MockCheckout checkout;

  @BeforeEach
  void create() throws IOException {
    checkout = new MockCheckout(folder, "checkout");
  }

  private List<String> options(String variables) throws Exception {
    return checkout.run(variables + " \"$EVOLV\" networks").succeeds().out().lines().toList();
  }

  private void assertExplained(String script, String message) throws Exception {
    Invocation result = checkout.run(script);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "rm bin/java, which has no bin/java",
    "rm release, does not run as Java",
    "echo JAVA_VERSION=\\\"1.8.0_392\\\" > release, Java 1.8.0_392 at",
    "echo JAVA_VERSION=\\\"11.0.2\\\" > release, is too old",
    "rm bin/javac, needs a JDK",
    "echo echo Apache Maven 3.5.4 > bin/mvn, Maven 3.5.4 is too old"
  })
  void aMissingOrOldToolIsExplained(String damage, String message) throws Exception {
    assertExplained(damage + "; ln -s \"$EVOLV\" 'my evolv'; './my evolv' networks", message);
  }

  @ParameterizedTest
  @CsvSource({
    "EVOLV_OPTS, -Xmx1g, true",
    "EVOLV_OPTS, -XX:+UseGCOverheadLimit, true",
    "EVOLV_OPTS, -XX:+UseNUMA -XX:+DisableExplicitGC, true",
    "JAVA_TOOL_OPTIONS, -XX:+UseDynamicNumberOfGCThreads, true",
    "EVOLV_OPTS, -Dmail=a@b, true",
    "EVOLV_OPTS, -XX:+UseSerialGC, false",
    "EVOLV_OPTS, @options.txt, false",
    "JAVA_TOOL_OPTIONS, -Xmx1g -XX:+UseG1GC, false",
    "JDK_JAVA_OPTIONS, -XX:+UseZGC, false",
    "_JAVA_OPTIONS, -XX:+UseShenandoahGC, false"
  })
  void theCollectorIsSetUnlessTheUserMayHaveChosenOne(String variable, String value, boolean set)
      throws Exception {
    assertThat(options(variable + "='" + value + "'").contains("-XX:+UseParallelGC"))
        .isEqualTo(set);
  }

  @ParameterizedTest
  @CsvSource({"echo JVM_VARIANT=\\\"Openj9\\\" >> release;", "mkdir -p lib/j9vm;"})
  void openJ9GetsNoOptionOfHotSpot(String sign) throws Exception {
    assertThat(options(sign))
        .contains("jdk.incubator.vector", "networks")
        .noneMatch(option -> option.startsWith("-X"));
  }

  @ParameterizedTest
  @CsvSource({"java.base, false", "java.base jdk.incubator.vector, true"})
  void theVectorModuleIsAddedWhereItExists(String modules, boolean added) throws Exception {
    assertThat(options("echo 'MODULES=\"" + modules + "\"' >> release;").contains("--add-modules"))
        .isEqualTo(added);
  }

  @ParameterizedTest
  @CsvSource({
    "17.0.9, aarch64, Hotspot, true",
    "17, aarch64, Hotspot, true",
    "21.0.1, aarch64, Hotspot, false",
    "17.0.9, x86_64, Hotspot, false",
    "17.0.9, aarch64, Openj9, false"
  })
  void onlyHotSpot17OnArmHasSveOffAndTheUserHasTheLastWord(
      String version, String processor, String variant, boolean off) throws Exception {
    Files.writeString(
        folder.resolve("release"),
        "JAVA_VERSION=\"%s\"\nOS_ARCH=\"%s\"\nJVM_VARIANT=\"%s\"\n"
            .formatted(version, processor, variant));
    assertThat(options("EVOLV_OPTS=-XX:UseSVE=1"))
        .filteredOn(option -> option.contains("SVE"))
        .isEqualTo(off ? List.of("-XX:UseSVE=0", "-XX:UseSVE=1") : List.of("-XX:UseSVE=1"));
  }

  /** A real Java reads the file, from a folder and by a name that both have an umlaut. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({
    "LANG=xx_XX.UTF-8",
    "LC_ALL=xx_XX.UTF-8",
    "LANG=C.UTF-8 LC_CTYPE=UTF-8",
    "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8",
    "LC_ALL=POSIX"
  })
  void umlautsAreReadUnderALocaleThatIsMissingOrAscii(String locale) throws Exception {
    Files.copy(Invocation.POINTS, folder.resolve("points.csv"));
    checkout.install(
        "java",
        "for file; do :; done; exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s evaluate \"$file\""
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Invocation result =
        checkout.run(
            IN_UTF_8 + "cp ../points.csv $d.csv; env " + locale + " \"$EVOLV\" evaluate $d.csv");
    assertThat(result.rows()).isEqualTo(Invocation.of("evaluate", Invocation.POINTS).rows());
  }

  /** Stands in for a system with just two locales beyond C. */
  private void installLocales(String utf8) throws IOException {
    checkout.install("java", "echo \"${LC_ALL:-$LANG}\"");
    checkout.install(
        "locale",
        """
        case $1/${LC_ALL:-$LANG} in
          -a/*) printf '%s\\n' C de_DE UNICODE ;;
          */de_DE) echo ISO-8859-1 ;;
          */UNICODE) echo UTF-8 ;;
          *) echo ANSI_X3.4-1968 ;;
        esac
        """
            .replace("UNICODE", utf8));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLatin1LocaleGivesWayOnlyToNamesInUtf8() throws Exception {
    installLocales("en_GB.utf8");
    assertThat(options("LANG=de_DE")).containsExactly("de_DE");
    assertThat(options(IN_LATIN_1 + "LANG=de_DE")).containsExactly("de_DE");
    assertThat(options(IN_UTF_8 + "LANG=de_DE")).containsExactly("en_GB.utf8");
    // The clean-up of the temporary folder may be unable to spell these names.
    checkout.run("rmdir M*ller").succeeds();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesThatNoLocaleFitsAreExplained() throws Exception {
    assertExplained(IN_LATIN_1 + "LANG=C.UTF-8 \"$EVOLV\" networks", "is not UTF-8; rename it");
    installLocales("none");
    assertExplained(IN_UTF_8 + "LANG=C \"$EVOLV\" networks", "needs a UTF-8 locale");
    assertThat(options("LANG=C")).containsExactly("C");
    checkout.run("rmdir M*ller").succeeds();
  }
}
