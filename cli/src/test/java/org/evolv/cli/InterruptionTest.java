package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, stopped from outside. */
@DisabledOnOs(OS.WINDOWS)
class InterruptionTest {
  /** Each stage is brief, and still takes a fair share of the kills. */
  private static final String SETTINGS =
      """
      networks = ["A+A-B+C", "C-A-B-C"]
      starts = 12
      budget = 1200
      threshold = 1
      null_draws = 50
      subsample_draws = 10
      path_solutions = 4
      """;

  @TempDir static Path folder;
  private static String jars;

  /** The unbroken run also archives its classes, which halves the start of every later process. */
  @BeforeAll
  static void runUnbroken() throws Exception {
    Files.writeString(folder.resolve("settings.toml"), SETTINGS);
    List<String> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        path.add(entry);
      } else if (Path.of(entry).endsWith("classes")) {
        path.add(packed(entry, path.size()));
      }
    }
    jars = String.join(File.pathSeparator, path);
    Invocation.finish(process(folder.resolve("whole"), "ArchiveClassesAtExit").start()).succeeds();
  }

  /** Java archives only the classes of jars. */
  private static String packed(String classes, int number) {
    String jar = folder.resolve(number + ".jar").toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, "-c0f", jar, "-C", classes, ".")).isZero();
    return jar;
  }

  private static Object[] reproduce(Path run) {
    return new Object[] {"reproduce --config", folder.resolve("settings.toml"), "--out", run};
  }

  private static ProcessBuilder process(Path run) {
    return process(run, "SharedArchiveFile");
  }

  private static ProcessBuilder process(Path run, String useOfArchive) {
    ProcessBuilder process = Invocation.process(reproduce(run));
    List<String> words = process.command();
    words.set(words.indexOf("-cp") + 1, jars);
    words.add(1, "-XX:" + useOfArchive + "=" + folder.resolve("classes.jsa"));
    // Its warnings about the classes that it passes over would fill the pipe.
    words.add(1, "-Xlog:disable");
    return process;
  }

  private static void assertWholeOrAbsent(Path run, boolean finished) {
    for (String name :
        List.of("solutions.csv", "networks.csv", "claims.csv", "figures/paths.svg")) {
      if (finished || Files.exists(run.resolve(name))) {
        assertThat(run.resolve(name)).hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
      }
    }
  }

  @Test
  void fiftyKillsAtRandomMomentsLoseNothing() throws Exception {
    long began = System.nanoTime();
    Invocation.finish(process(folder.resolve("paced")).start()).succeeds();
    long lifetime = System.nanoTime() - began;
    Random random = new Random(21);
    for (int kills = 0, runs = 0; kills < 50; runs++) {
      Path run = folder.resolve("killed-" + runs);
      for (int attempt = 0; attempt < 3; attempt++) {
        began = System.nanoTime();
        Process process = process(run).start();
        if (process.waitFor(
            (long) (lifetime * (0.1 + 0.8 * random.nextDouble())), TimeUnit.NANOSECONDS)) {
          // The pace was set at a slow moment, and would let most processes outrun their kills.
          lifetime = attempt == 0 ? System.nanoTime() - began : lifetime;
          Invocation.finish(process).succeeds();
          break;
        }
        if (++kills % 5 == 0) {
          process.destroy();
        } else {
          process.destroyForcibly();
        }
        process.waitFor();
        assertWholeOrAbsent(run, false);
      }
      Invocation.of(reproduce(run)).succeeds();
      assertWholeOrAbsent(run, true);
    }
  }

  /** A limit on the size of files fails a write midway, as a full disk does. */
  @ParameterizedTest
  @ValueSource(ints = {0, 8, 40, 200})
  void aFullDiskFailsClearlyAndTheRunResumes(int blocks) throws Exception {
    Path run = folder.resolve("full-" + blocks);
    ProcessBuilder limited = process(run);
    limited
        .command()
        .addAll(0, List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
    Invocation failed = Invocation.finish(limited.start());
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("cannot write " + run, "repeat the command");
    assertWholeOrAbsent(run, false);
    Invocation.of(reproduce(run)).succeeds();
    assertWholeOrAbsent(run, true);
  }

  @Test
  void twoProcessesCannotWorkOnTheSameStarts() throws Exception {
    Path run = folder.resolve("busy");
    String search = "search --starts 30000 --out";
    Process first = Invocation.process(search, run, "--shard 1/2").start();
    try (BufferedReader err = first.errorReader(UTF_8)) {
      assertThat(err.readLine()).contains("warning", "20000 solutions");
      assertThat(err.readLine()).startsWith("Searching");
      Invocation.of(search, run, "--shard 1/2").isRefused("another evolv process", "shard 1/2");
      Invocation.of(search, run).isRefused("another evolv process");
    } finally {
      first.destroyForcibly().waitFor();
    }
  }
}
