package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same settings give the same bytes on every kernel, and from one version to the next. */
class PinnedBytesTest {
  private static final Path PINNED = PinnedRuns.SETTINGS;

  /** As the launcher starts Java. */
  private static final String VECTORS =
      "--add-modules=jdk.incubator.vector -XX:+UseParallelGC @src/dist/lib/hotspot.options ";

  @TempDir Path run;

  private static String evolv(String options, Object... arguments) throws Exception {
    return java(options, Invocation.process(arguments));
  }

  private static String java(String options, ProcessBuilder process) throws Exception {
    process.command().removeIf(word -> word.startsWith("-XX:TieredStopAtLevel"));
    process.command().addAll(1, List.of(options.split(" ", -1)));
    return Invocation.finish(process.start()).succeeds().err();
  }

  /** Returns the pinned columns' text. No cell of these tables holds a comma. */
  private static List<String> columns(Path table, List<String> wanted) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(table).stream().map(line -> List.of(line.split(",", -1))).toList();
    assertThat(rows.get(0)).containsSubsequence(wanted);
    return rows.stream()
        .map(
            row ->
                wanted.stream()
                    .map(name -> row.get(rows.get(0).indexOf(name)))
                    .collect(Collectors.joining(",")))
        .toList();
  }

  private void assertPinned(String messages, String... tables) throws IOException {
    Path pinned = pinned(messages);
    assertThat(run.resolve("solutions.csv"))
        .hasSameBinaryContentAs(pinned.resolve("solutions.csv"));
    assertColumns(pinned, run, List.of(tables));
  }

  private static Path pinned(String messages) {
    return PINNED.resolve(messages.contains("no fused") ? "unfused" : "fused");
  }

  private static void assertColumns(Path pinned, Path run, List<String> tables) throws IOException {
    for (String table : tables) {
      List<String> expected = Files.readAllLines(pinned.resolve(table));
      assertThat(columns(run.resolve(table), List.of(expected.get(0).split(",", -1))))
          .as(pinned + "/" + table)
          .isEqualTo(expected);
    }
  }

  private String reproduce(String options) throws Exception {
    return evolv(options, "reproduce --config", PINNED.resolve("settings.toml"), "--out", run);
  }

  private void assertOtherRunsPinned(String options, String kernel) throws Exception {
    ProcessBuilder process = Invocation.process(run);
    process.command().set(process.command().size() - 2, PinnedRuns.class.getName());
    String messages = java(options, process);
    assertThat(messages.lines().filter(line -> line.contains(" kernel")))
        .hasSize(PinnedRuns.FLAGS.size())
        .allMatch(line -> line.contains(kernel));
    for (String name : PinnedRuns.FLAGS.keySet()) {
      assertColumns(pinned(messages).resolve(name), run.resolve(name), PinnedRuns.tables(name));
    }
  }

  private static String vectors(int bits, String fused) {
    String fastest = Invocation.of("--version").out();
    Matcher widest = Pattern.compile("(\\d+)-bit vectors").matcher(fastest);
    Assumptions.assumeTrue(widest.find() && Integer.parseInt(widest.group(1)) >= bits, fastest);
    return VECTORS + "-XX:MaxVectorSize=" + bits / 8 + (fused.isEmpty() ? "" : " -XX:-UseFMA");
  }

  @ParameterizedTest
  @CsvSource({"128, ''", "256, ''", "512, ''", "256, -"})
  void theVectorKernelGivesThePinnedGradientAndCircuits(int bits, String fused) throws Exception {
    assertOtherRunsPinned(vectors(bits, fused), bits + "-bit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xshare:auto", "-XX:-UseFMA"})
  void theScalarKernelGivesThePinnedGradientAndCircuits(String option) throws Exception {
    assertOtherRunsPinned(option, "scalar kernel");
  }

  @ParameterizedTest
  @CsvSource({"128, ''", "256, ''", "512, ''", "128, -", "256, -", "512, -"})
  void theVectorKernelGivesThePinnedRun(int bits, String fused) throws Exception {
    String messages = reproduce(vectors(bits, fused));
    assertThat(messages)
        .contains("vector kernel", bits + "-bit", fused.isEmpty() ? "" : "no fused");
    assertPinned(messages, "networks.csv", "topology.csv", "differences.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xshare:auto", "-XX:-UseFMA"})
  void theScalarKernelGivesThePinnedRunWithItsAuditAndPaths(String option) throws Exception {
    String messages = reproduce(option);
    assertThat(messages).contains("scalar kernel", option.contains("FMA") ? "no fused" : "");
    evolv(option, "analyze", run, "--exact 1 --events 2e6 --best-paths 1");
    assertPinned(
        messages, "networks.csv", "topology.csv", "differences.csv", "exact.csv", "best_paths.csv");
  }
}
