package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.evolv.cli.Invocation.REFERENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands that take a table of a circuit's points. */
class CircuitAnswersTest {
  static final Path CIRCUITS = REFERENCE.resolve("circuits");
  static final Path TOGGLE = CIRCUITS.resolve("toggle.toml");

  @TempDir Path folder;

  static Stream<Path> circuits() throws IOException {
    try (Stream<Path> files = Files.list(CIRCUITS)) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList().stream();
    }
  }

  static Path answers(Path circuit) {
    return Path.of(circuit.toString().replace(".toml", ".csv"));
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void evaluateGivesTheOraclesAnswers(Path circuit) throws IOException {
    List<Map<String, String>> expected = Table.readOther(answers(circuit)).rows();
    assertThat(Invocation.of("evaluate", answers(circuit), "--circuit", circuit).rows())
        .isNotEmpty()
        .zipSatisfy(
            expected,
            (row, right) -> {
              assertThat(row)
                  .containsEntry("stable_states", right.get("stable_states"))
                  .containsEntry("all_states", "true");
              assertThat(row.get("status"))
                  .isEqualTo(right.get("information").isEmpty() ? "no_stable_state" : "ok");
              right.forEach(
                  (column, cell) -> {
                    if (cell.isEmpty()) {
                      assertThat(row.get(column)).as(column).isEmpty();
                    } else if (column.matches("information|objective|mean_.*|variance_.*")) {
                      double value = Double.parseDouble(cell);
                      double scale =
                          column.equals("information")
                              ? 1
                              : Math.abs(value) + (column.equals("objective") ? 1 : 0);
                      assertThat(Double.parseDouble(row.get(column)))
                          .as(column)
                          .isCloseTo(value, within(1e-7 * scale));
                    }
                  });
            });
  }

  @Test
  void statesHasARowForEachStableStateWhoseLevelsAverageToTheMeans() throws IOException {
    Path circuit = CIRCUITS.resolve("tristable.toml");
    Map<List<String>, List<Map<String, String>>> inputs =
        Invocation.of("evaluate --states", answers(circuit), "--circuit", circuit).rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.get("a0"), row.get("a_X"), row.get("input"))));
    assertThat(inputs.values())
        .anyMatch(states -> states.size() == 3)
        .allSatisfy(
            states -> {
              int input = Integer.parseInt(states.get(0).get("input"));
              assertThat(states)
                  .hasSize(states.get(0).get("stable_states").charAt(2 * input - 2) - '0');
              assertThat(
                      states.stream()
                          .mapToDouble(row -> Double.parseDouble(row.get("level_X")))
                          .average()
                          .orElseThrow())
                  .isCloseTo(
                      Double.parseDouble(states.get(0).get("mean_" + input)),
                      withinPercentage(1e-5));
            });
  }

  @Test
  void aTemplateCanBeEvaluatedAndHoldsTheMiddleOfEachRange() throws IOException {
    byte[] template =
        Invocation.of("networks --template --circuit", TOGGLE).succeeds().out().getBytes(UTF_8);
    assertThat(Invocation.fed(template, "evaluate - --circuit", TOGGLE).rows())
        .singleElement()
        .satisfies(
            row ->
                assertThat(row).containsEntry("K_LacI_TetR", "10.0").containsEntry("status", "ok"));
  }

  @Test
  void scoreLeavesOutThePointsThatHaveNoStableState() throws IOException {
    Path circuit = CIRCUITS.resolve("steep-repressilator.toml");
    Invocation score = Invocation.of("score", answers(circuit), "--circuit", circuit);
    assertThat(score.rows().get(0))
        .containsEntry(
            "solutions", "" + Table.readOther(answers(circuit)).numbers("information").length);
    assertThat(score.err()).contains("no results");
  }

  @Test
  void namesThatDifferOnlyInCaseOrUnderscoresKeepTheirOwnColumns() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("c.toml"),
            "edges = ['top -> TOP']\nreporter = 'TOP'\ninducers = ['top']");
    byte[] table =
        "stop,a_TOP,a_top,A0,K_top_TOP,R_top,s_top\nx,0.04,0.001,1e-18,1,0.001,1\n".getBytes(UTF_8);
    Map<String, String> row = Invocation.fed(table, "evaluate - --circuit", circuit).rows().get(0);
    assertThat(row).containsEntry("stop", "x");
    assertThat(Double.parseDouble(row.get("mean_1"))).isCloseTo(50, within(1e-9));
  }

  @Test
  void aSpreadsheetsErrorInTheFirstColumnIsNoComment() throws IOException {
    byte[] table =
        Files.readString(answers(TOGGLE)).replaceFirst("\n[^,]*", "\n#DIV/0!").getBytes(UTF_8);
    Invocation.fed(table, "evaluate - --circuit", TOGGLE)
        .isRefused("row 1", "'#DIV/0!' is not a number");
  }

  @Test
  void theRowsOfTwoCircuitsDoNotPassForOnes() throws IOException {
    List<String> lines = Files.readAllLines(answers(TOGGLE));
    byte[] table =
        ("network," + lines.get(0) + "\nold," + lines.get(1) + "\nother," + lines.get(2))
            .getBytes(UTF_8);
    Invocation.fed(table, "evaluate - --circuit", TOGGLE)
        .isRefused("row 2", "'old' and of 'other'");
  }

  @Test
  void aRowThatLacksAParameterNamesItsOwnCircuit() throws IOException {
    List<String> lines = Files.readAllLines(answers(TOGGLE));
    String lacking = lines.get(1).substring(lines.get(1).indexOf(','));
    byte[] table = ("network," + lines.get(0) + "\nother," + lacking).getBytes(UTF_8);
    Invocation.fed(table, "evaluate - --circuit", TOGGLE)
        .isRefused("the cell is empty", "The row is of 'other'");
    table = ("network," + lines.get(0) + "\nother,-1" + lacking).getBytes(UTF_8);
    assertThat(Invocation.fed(table, "evaluate - --circuit", TOGGLE).err())
        .contains("'-1'")
        .doesNotContain("The row is of");
  }

  /** Nine independent switches have 512 stable states, twice the limit. */
  @Test
  void tooManyStatesAreNotCalledTooFew(@TempDir Path scratch) throws IOException {
    List<String> edges = IntStream.range(0, 9).mapToObj(j -> "'g" + j + " -> g" + j + "'").toList();
    Path circuit =
        Files.writeString(
            scratch.resolve("switches.toml"),
            "edges = " + edges + "\nreporter = 'g0'\ninducers = ['g0']\n");
    List<String> names =
        Invocation.of("networks --template --circuit", circuit).rows().get(0).keySet().stream()
            .filter(name -> !name.equals("network"))
            .toList();
    Map<String, String> values =
        Map.of("a0", "1e-4", "a_", "0.08", "K_", "50", "R_", "4e-4", "s_", "1");
    Path point =
        Files.write(
            scratch.resolve("point.csv"),
            List.of(
                String.join(",", names),
                String.join(
                    ",", names.stream().map(name -> values.get(name.substring(0, 2))).toList())));
    for (String command : List.of("evaluate --states", "simulate")) {
      assertThat(Invocation.of(command, point, "--circuit", circuit).succeeds().err())
          .contains("some input has more than 256 steady states")
          .doesNotContain("no stable state", "no known stable", "want of");
    }
    assertThat(Invocation.of("simulate", point, "--circuit", circuit).rows().get(0))
        .containsEntry("status", "too_many_states");
  }
}
