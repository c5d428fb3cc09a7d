package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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
  private static final String REPRODUCE = "reproduce --networks A+A-B+C,C-A-B-C --starts 12 --out";
  @TempDir static Path folder;

  @BeforeAll
  static void runUnbroken() {
    Invocation.of(REPRODUCE, folder.resolve("whole")).succeeds();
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
    Invocation.finish(Invocation.process(REPRODUCE, folder.resolve("paced")).start()).succeeds();
    long lifetime = System.nanoTime() - began;
    Random random = new Random(21);
    for (int kills = 0, runs = 0; kills < 50; runs++) {
      Path run = folder.resolve("killed-" + runs);
      for (int attempt = 0; attempt < 3; attempt++) {
        Process process = Invocation.process(REPRODUCE, run).start();
        if (process.waitFor(
            (long) (lifetime * (0.1 + 0.8 * random.nextDouble())), TimeUnit.NANOSECONDS)) {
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
      Invocation.of(REPRODUCE, run).succeeds();
      assertWholeOrAbsent(run, true);
    }
  }

  /** A limit on the size of files fails a write midway, as a full disk does. */
  @ParameterizedTest
  @ValueSource(ints = {0, 8, 40, 200})
  void aFullDiskFailsClearlyAndTheRunResumes(int blocks) throws Exception {
    Path run = folder.resolve("full-" + blocks);
    ProcessBuilder limited = Invocation.process(REPRODUCE, run);
    limited
        .command()
        .addAll(0, List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
    Invocation failed = Invocation.finish(limited.start());
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("cannot write " + run, "repeat the command");
    assertWholeOrAbsent(run, false);
    Invocation.of(REPRODUCE, run).succeeds();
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
