package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script written against a release keeps finding its commands, flags, keys and columns. */
class ReleasedInterfaceTest {
  @TempDir static Path folder;

  /** A line names a command or a table, and then what it has. */
  private static Stream<Arguments> released(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released", file)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("[ ,]", -1)))
        .map(words -> Arguments.of(words.get(0), words.subList(1, words.size())));
  }

  static Stream<Arguments> flags() throws IOException {
    return released("flags.txt");
  }

  static Stream<Arguments> columns() throws IOException {
    return released("columns.txt");
  }

  @BeforeAll
  static void writeEveryTable() throws IOException {
    Path run = folder.resolve("run");
    Invocation.of("reproduce --networks C-A-B-C --starts 4 --out", run).succeeds();
    Path screen = folder.resolve("screen");
    Invocation.of(
            "screen --target AND --starts 2 --top 1 --top-starts 4",
            ScreenFolderTest.FEED_FORWARD,
            "--out",
            screen)
        .succeeds();
    Invocation.of(
            "evolve --target NOR --lineages 1 --mutations 1",
            screen.resolve("top/topology-8"),
            "--out",
            folder.resolve("evolution"))
        .succeeds();
    Map<String, Invocation> printed =
        Map.of(
            "analyze", Invocation.of("analyze --exact 1 --events 1e6 --best-paths 1", run),
            "compare", Invocation.of("compare", run, run, "--out", folder.resolve("comparison")),
            "evaluate", Invocation.of("evaluate", Invocation.POINTS),
            "export", Invocation.of("export", Invocation.POINTS, "--out", folder.resolve("models")),
            "networks", Invocation.of("networks"),
            "score", Invocation.of("score", Invocation.POINTS),
            "simulate", Invocation.of("simulate --events 1e6", Invocation.POINTS));
    for (Map.Entry<String, Invocation> table : printed.entrySet()) {
      Files.writeString(folder.resolve(table.getKey()), table.getValue().succeeds().out());
    }
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyReleasedFlagRemains(String command, List<String> flags) {
    assertThat(Invocation.of(command, "--help").succeeds().out().split("[\\s=,]+", -1))
        .containsAll(flags);
  }

  /** A program may read columns by their place, so new ones go last. */
  @ParameterizedTest
  @MethodSource("columns")
  void everyReleasedColumnKeepsItsPlace(String table, List<String> columns) throws IOException {
    assertThat(Files.readAllLines(folder.resolve(table)).get(0).split(",", -1))
        .startsWith(columns.toArray(String[]::new));
  }

  @Test
  void everyReleasedSettingIsStillWritten() throws IOException {
    assertThat(keys(folder.resolve("run/run.toml")))
        .containsAll(keys(Path.of("src/test/resources/format-1/run.toml")));
  }

  private static List<String> keys(Path toml) throws IOException {
    return Files.readAllLines(toml).stream()
        .filter(line -> line.matches("\\w+ = .*"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }
}
