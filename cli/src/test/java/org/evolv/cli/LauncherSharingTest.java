package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When the launcher makes and uses an archive of classes. CI also tries it with a real Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherSharingTest {
  private static final String OPTION = "-XX:SharedArchiveFile=";
  private static final String RUN = "\"$EVOLV\" networks";

  @TempDir Path folder;
  private MockCheckout checkout;

  @BeforeEach
  void create() throws IOException {
    checkout = new MockCheckout(folder, "checkout");
    Files.createDirectories(folder.resolve("lib/server"));
    Files.writeString(folder.resolve("lib/modules"), "modules");
    Files.createFile(folder.resolve("dumps"));
    checkout.install(
        "java",
        """
        case "$*" in
          *Rehearsal*) echo noise ;;
          *-XshowSettings*)
            echo "  java.home = $RUNTIME"
            echo "  user.dir = $PWD"
            echo "  user.language = $LANG"
            echo 'openjdk version "21.0.1"'
            ;;
          *PrintFlagsFinal*) exec "$REAL_JAVA" "$@" ;;
          *-Xshare:dump*)
            echo dump "$*" | tee -a "$JAVA_HOME/dumps"
            for last; do :; done
            echo whole archive > "${last#*=}"
            sleep "${DUMP_SECONDS:-0}"
            exit "${DUMP_STATUS:-0}"
            ;;
          *) printf '%s\\n' "$@" ;;
        esac
        """
            .replace("$RUNTIME", folder.toString())
            .replace("$REAL_JAVA", System.getProperty("java.home") + "/bin/java"));
  }

  /** Returns the archives that the launchers of a script name. */
  private List<Path> archives(String script) throws Exception {
    Invocation result = checkout.run(script).succeeds();
    assertThat(result.out()).contains("networks").doesNotContain("noise", "dump ");
    assertThat(result.err().lines()).allMatch(line -> line.startsWith("Building"));
    return result
        .out()
        .lines()
        .filter(line -> line.startsWith(OPTION))
        .map(line -> Path.of(line.substring(OPTION.length())))
        .toList();
  }

  private int dumps() throws IOException {
    return Files.readAllLines(folder.resolve("dumps")).size();
  }

  @Test
  void theFirstRunMakesTheArchiveAndTheNextFindsIt() throws Exception {
    List<Path> first = archives(RUN);
    assertThat(first.get(0)).hasContent("whole archive");
    assertThat(archives(RUN)).isEqualTo(first);
    assertThat(dumps()).isEqualTo(1);
  }

  @Test
  void ctrlCWhileTheArchiveIsMadeEndsTheCommand() throws Exception {
    Assumptions.assumeTrue(
        new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() != 0,
        "Ctrl-C is ignored here, as in a script's background job");
    checkout.install("java", "case \"$*\" in *Rehearsal*) kill -INT $PPID ;; *) echo ran ;; esac");
    Invocation interrupted = checkout.run(RUN);
    assertThat(interrupted.status()).isEqualTo(130);
    assertThat(interrupted.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo JAVA_VERSION=\\\"22\\\" > release",
        "echo patched >> lib/modules",
        "touch -t 200101010000 builds/*/evolv-cli-1.jar",
        "cd builds/cli*; echo more > other.jar"
      })
  void anotherJavaOrJarGetsAnotherArchive(String change) throws Exception {
    Path first = archives(RUN).get(0);
    assertThat(archives(change + "; " + RUN)).singleElement().isNotEqualTo(first);
    assertThat(first).exists();
  }

  @Test
  void soDoesAJarOfTheSameSizeAndDate() throws Exception {
    archives(RUN);
    String rewrite = "j=$(echo builds/*/evolv-cli-1.jar); echo %s > $j; touch -t 200101010000 $j; ";
    assertThat(archives(rewrite.formatted("a") + RUN + "; " + rewrite.formatted("b") + RUN))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void aTruncatedArchiveIsMadeAgain() throws Exception {
    Files.writeString(archives(RUN).get(0), "whole");
    assertThat(archives(RUN).get(0)).hasContent("whole archive");
  }

  @Test
  void ofRunsThatStartTogetherOneMakesItAndNoneSeesAPart() throws Exception {
    archives("EVOLV_OPTS=-Xshare:off " + RUN);
    assertThat(archives("for i in 1 2 3 4; do DUMP_SECONDS=1 " + RUN + " & done; wait"))
        .isNotEmpty()
        .allSatisfy(archive -> assertThat(archive).hasContent("whole archive"));
    assertThat(dumps()).isEqualTo(1);
  }

  @Test
  void aLockIsRespectedUntilItIsOld() throws Exception {
    Path archive = archives(RUN).get(0);
    Files.delete(archive);
    Files.createDirectory(Path.of(archive.toString().replaceFirst("-\\d+\\.jsa$", ".lock")));
    assertThat(archives(RUN)).isEmpty();
    assertThat(archives("touch -t 200101010000 builds/*/sharing/*.lock; " + RUN)).hasSize(1);
  }

  @Test
  void aFailureIsDoneWithoutAndNotRepeatedThatDay() throws Exception {
    assertThat(archives("DUMP_STATUS=1 " + RUN + "; " + RUN)).isEmpty();
    assertThat(dumps()).isEqualTo(1);
    assertThat(archives("touch -t 200101010000 builds/*/sharing/*.failed; " + RUN)).hasSize(1);
  }

  /** A file stands in the folder's way, since permissions do not stop root. */
  @Test
  void aFolderThatCannotBeMadeIsDoneWithout() throws Exception {
    archives("EVOLV_OPTS=-Xshare:off " + RUN);
    assertThat(archives("cd builds/cli*; touch sharing; " + RUN)).isEmpty();
    assertThat(dumps()).isZero();
  }

  @Test
  void behindAShimEveryWorkingFolderAndLocaleHasTheSameArchive() throws Exception {
    String shim = "mkdir -p shim/bin a OpenJ9; cp bin/java shim/bin; JAVA_HOME=$PWD/shim; ";
    List<Path> first = archives("EVOLV_OPTS=-Xshare:off " + RUN + "; " + shim + "cd a; " + RUN);
    assertThat(archives(shim + "cd OpenJ9; LANG=C " + RUN)).hasSize(1).isEqualTo(first);
  }

  /** HotSpot compresses pointers below 32 GB, and gives the heap a quarter of MaxRAM. */
  @ParameterizedTest
  @CsvSource({
    "EVOLV_OPTS=-Xmx31999m, +",
    "EVOLV_OPTS=-Xmx1048576k, +",
    "EVOLV_OPTS=-XX:MaxRAM=64g, +",
    "EVOLV_OPTS='-Xmx40g -Xmx1g', +",
    "JAVA_TOOL_OPTIONS=-Xmx40g EVOLV_OPTS=-Xmx1g, +",
    "EVOLV_OPTS=-Xmx32g, -",
    "EVOLV_OPTS=-Xmx49024m, -",
    "EVOLV_OPTS=-Xmx33554432k, -",
    "EVOLV_OPTS=-Xmx34359738368, -",
    "EVOLV_OPTS=-mx40g, -",
    "EVOLV_OPTS=-XX:MaxHeapSize=0x1000000000, -",
    "EVOLV_OPTS=-XX:MaxRAM=128g, -",
    "JDK_JAVA_OPTIONS='-XX:MaxRAM=64g -XX:MaxRAMPercentage=75', -",
    "_JAVA_OPTIONS=-Xmx40g EVOLV_OPTS=-Xmx1g, -"
  })
  void theArchiveHasThePointersOfTheHeap(String variables, String sign) throws Exception {
    assertThat(archives(variables + " " + RUN)).hasSize(1);
    assertThat(folder.resolve("dumps")).content().contains("-XX:" + sign + "UseCompressedOops");
  }

  @Test
  void aLargeHeapHasAnArchiveOfItsOwn() throws Exception {
    assertThat(archives(RUN + "; EVOLV_OPTS=-Xmx32g " + RUN)).hasSize(2).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmx31g, 1",
    "-Xmx2944m, 1",
    "-XX:+UseG1GC, 1",
    "-Xmx32q, 0",
    "-XX:+UseZGC, 0",
    "-XX:AOTCache=mine, 0",
    "-XX:ArchiveClassesAtExit=mine, 0",
    "@options.txt, 0"
  })
  void optionsThatTheArchiveDoesNotFitRuleItOut(String option, int archives) throws Exception {
    assertThat(archives("EVOLV_OPTS=" + option + " " + RUN)).hasSize(archives);
  }
}
