package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evolv.cli.Invocation.POINTS;
import static org.evolv.cli.Invocation.REFERENCE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.table.Table;
import org.evolv.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reproduce",
        "search",
        "analyze",
        "evaluate",
        "score",
        "compare",
        "networks",
        "simulate",
        "export",
        "screen",
        "completion"
      })
  void helpHasAnExample(String command) {
    assertThat(Invocation.of(command, "--help").succeeds().out())
        .containsPattern("(?s)\nExample:\n.*evolv " + command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "evalute | 'evalute' is not a command; did you mean evaluate?",
        "evaluate --lamda=1 | evaluate has no flag '--lamda'; did you mean --lambda?",
        "--threads 2 evaluate - | flags follow the command",
        "evaluate a b | 'b' is one argument too many",
        "evaluate | evaluate needs FILE.csv",
        "evaluate . | is a folder",
        "search --seed | --seed needs a value",
        "search --seed 1.5 | --seed must be a whole number in digits, but is '1.5'",
        "evaluate - --threads 9999999999 | --threads must be a number with fewer digits",
        "evaluate - --lambda 0,1 | --lambda must be a number such as 0.01",
        "simulate - --events 1e16 | but is 1.0e16",
        "evaluate absent.csv | absent.csv: there is no such file",
        "analyze absent | not a run folder",
        "search --starts 0 | --starts",
        "search --shard 3/2 | --shard must be",
        "search --networks D-A | not a network",
        "search --threads 0 | --threads",
        "search --lambda NaN | --lambda",
        "evaluate - --lyapunov lu | closed-form or bartels-stewart"
      })
  void wrongUsageNamesTheCause(String command, String cause) {
    Invocation.of(command).isRefused(cause);
  }

  @Test
  void noWordIsSuggestedWhenNoneIsNear() {
    assertThat(Invocation.of("frobnicate").err()).contains("not a command").doesNotContain("mean");
    assertThat(Invocation.of("score - --colour").err()).contains("no flag").doesNotContain("mean");
  }

  @Test
  void withoutACommandTheCommandsAreListed() {
    Invocation bare = Invocation.of();
    bare.isRefused("\n  reproduce ", "\n  evaluate ", "\n  completion ");
    assertThat(bare.out()).isEmpty();
  }

  @Test
  void networksListsAll24() {
    assertThat(Invocation.of("networks").succeeds().out())
        .hasLineCount(25)
        .contains("\nC-A-B-C,3,-1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evaluate", "evaluate --scalar", "evaluate --lyapunov bartels-stewart"})
  void evaluateReplacesTheOraclesColumnsWithTheSameValues(String command) throws IOException {
    Table expected = Table.read(REFERENCE.resolve("responses.csv"));
    List<Map<String, String>> rows =
        Invocation.fed(withoutResults(expected), command + " -").rows();
    assertThat(rows).hasSameSizeAs(expected.rows());
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i))
          .containsEntry("case", expected.rows().get(i).get("case"))
          .containsKeys("function", "loop_gain", "on_fold", "min_count");
      for (String column : expected.columns().subList(2, expected.columns().size())) {
        double value = Table.number(expected.rows().get(i), column);
        assertThat(Table.number(rows.get(i), column))
            .isCloseTo(value, within(1e-7 * Math.max(1, Math.abs(value))));
      }
    }
  }

  /** Empties a reference's results, so that a command cannot pass by copying its input. */
  private static byte[] withoutResults(Table table) {
    StringBuilder text = new StringBuilder(String.join(",", table.columns()));
    for (Map<String, String> row : table.rows()) {
      StringJoiner line = new StringJoiner(",", "\n", "");
      for (String column : table.columns()) {
        boolean given =
            column.matches("case|network")
                || Network.all().get(0).parameterNames().contains(column);
        line.add(given ? row.get(column) : "");
      }
      text.append(line);
    }
    return text.toString().getBytes(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#id", "# of run", "#function"})
  void aFirstColumnKeepsTheHashInItsName(String name) throws IOException {
    List<String> lines = Files.readAllLines(POINTS);
    String table = name + ",id," + lines.get(0) + "\n7,8," + lines.get(1);
    assertThat(Invocation.fed(table.getBytes(UTF_8), "evaluate -").succeeds().out())
        .startsWith('"' + name + "\",id,")
        .contains("\n7,8,");
  }

  @Test
  void scoreGivesTheReferenceWithAndWithoutAFunctionColumn() throws IOException {
    String table = Files.readString(REFERENCE.resolve("solutions.csv"));
    double[] expected = Table.read(REFERENCE.resolve("scores.csv")).numbers("E");
    assertThat(
            Invocation.fed(table.getBytes(UTF_8), "score -").rows().stream()
                .mapToDouble(row -> Table.number(row, "E"))
                .toArray())
        .containsExactly(expected, within(1e-9));
    // Two solutions of the first network have means that tie to rounding, and so no one function.
    assertThat(
            Table.number(
                Invocation.fed(table.replace("function", "note").getBytes(UTF_8), "score -")
                    .rows()
                    .get(1),
                "E"))
        .isCloseTo(expected[1], within(1e-9));
  }

  @Test
  void aGermanLocaleChangesNoByte() throws Exception {
    String command = "reproduce --networks C-A-B-C --starts 12 --out";
    ProcessBuilder german = Invocation.process(command, folder.resolve("de"));
    german.command().addAll(1, List.of("-Duser.language=de", "-Duser.country=DE"));
    assertThat(Invocation.finish(german.start()).succeeds().out())
        .containsPattern(",0\\.\\d+,0\\.\\d+,")
        .isEqualTo(Invocation.of(command, folder.resolve("en")).out());
    for (String name :
        List.of("solutions.csv", "networks.csv", "claims.csv", "figures/ranking.svg")) {
      assertThat(folder.resolve("de").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("en").resolve(name));
    }
  }

  @Test
  void evaluateStreamsMoreThanItsHeapAndEndsQuietlyWhenThePipeCloses() throws Exception {
    List<String> lines = Files.readAllLines(POINTS);
    Path big =
        Files.write(
            folder.resolve("big.csv"),
            Stream.concat(
                    Stream.of(lines.get(0)),
                    Collections.nCopies(25_000, "x".repeat(4000) + lines.get(1)).stream())
                .toList());
    Process process = Invocation.process("evaluate", big).start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(out.lines().limit(20_000).count()).isEqualTo(20_000);
    }
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void simulateSaysWhetherItConverged() throws IOException {
    List<Map<String, String>> expected = Table.read(REFERENCE.resolve("exact.csv")).rows();
    List<Map<String, String>> rows =
        Invocation.fed(withoutResults(Table.read(REFERENCE.resolve("exact.csv"))), "simulate -")
            .rows();
    for (int i = 0; i < expected.size(); i++) {
      assertThat(rows.get(i))
          .containsEntry("status", "converged")
          .containsKeys("information", "exact_mean_8", "exact_variance_1");
      assertThat(Table.number(rows.get(i), "exact_information"))
          .isCloseTo(
              Table.number(expected.get(i), "exact_information"),
              within(3.5 * Table.number(rows.get(i), "exact_error")));
    }
    Invocation starved = Invocation.of("simulate --events 1e6 --error 0.001", POINTS);
    assertThat(starved.rows()).hasSize(3).noneMatch(row -> row.get("status").equals("converged"));
    assertThat(starved.err()).contains("row 1", "--events");
  }

  @Test
  void exportWritesAModelARowAndOverwritesNothing() throws IOException {
    Path model =
        Path.of(Invocation.of("export", POINTS, "--out", folder).rows().get(0).get("sbml_file"));
    assertThat(
            Pattern.compile("<reaction id=\"\\w+\" reversible=\"false\"")
                .matcher(Files.readString(model))
                .results())
        .hasSize(8);
    Files.writeString(model, "edited");
    Invocation.of("export", POINTS, "--out", folder).isRefused("would be overwritten");
    assertThat(model).hasContent("edited");
  }

  @Test
  void exportKeepsAModelThatDiffersOnlyInItsLastDigits() throws IOException {
    Invocation.of("export", POINTS, "--out", folder).succeeds();
    Path model = folder.resolve("0001_C-A-B-C.xml");
    String whole = Files.readString(model);
    String rounded = whole.replaceAll("(\\d\\.\\d{11})\\d+", "$1");
    assertThat(rounded).isNotEqualTo(whole);
    Files.writeString(model, rounded);
    Invocation.of("export", POINTS, "--out", folder).succeeds();
    assertThat(model).hasContent(rounded);
    Files.writeString(model, whole.replaceAll("(\\d\\.\\d{4})\\d{8,}", "$1"));
    Invocation.of("export", POINTS, "--out", folder).isRefused("would be overwritten");
  }

  @Test
  void exportAcceptsOtherStatesOnAFoldButNoOtherParameters() throws IOException {
    Path points = Path.of("src/test/resources/release-1-fold.csv");
    String released = Files.readString(points.resolveSibling("release-1-fold.xml"));
    Path model = Files.writeString(folder.resolve("0001_B+A+B+C.xml"), released);
    Invocation.of("export", points, "--out", folder).succeeds();
    assertThat(model).hasContent(released);
    Files.writeString(model, released.replace("465.53", "465.54"));
    Invocation.of("export", points, "--out", folder).isRefused("would be overwritten");
  }

  @Test
  void exportAcceptsAModelOfTheFirstReleaseUnlessItIsEdited() throws IOException {
    String released = Files.readString(Path.of("src/test/resources/release-1-model.xml"));
    Path model = Files.writeString(folder.resolve("0001_C-A-B-C.xml"), released);
    Invocation again = Invocation.of("export", POINTS, "--out", folder);
    assertThat(again.rows()).hasSize(3);
    assertThat(again.err()).contains(model + " is kept", "delete it");
    assertThat(model).hasContent(released);
    Files.writeString(model, released.replace("exported", "edited"));
    Invocation.of("export", POINTS, "--out", folder).isRefused("would be overwritten");
  }
}
