package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The gradient optimizer, bounds, fixed values and given starts, from the command line. */
class SteeringTest {
  private static final String SMALL = "null_draws = 5\nsubsample_draws = 2\npath_solutions = 2\n";

  @TempDir Path folder;

  private Invocation run(String command, String settings, String out, Object... more)
      throws IOException {
    Path file = Files.writeString(folder.resolve("settings.toml"), SMALL + settings);
    return Invocation.of(
        Stream.concat(
                Stream.of(command, "--config", file, "--out", folder.resolve(out)),
                Arrays.stream(more))
            .toArray());
  }

  private Table table(String file) {
    return Table.readOther(folder.resolve(file));
  }

  static Stream<Path> gradients() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.REFERENCE.resolve("gradients"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("gradients")
  void theGradientIsThatOfTheOracles(Path answers) throws IOException {
    Path circuit =
        CircuitAnswersTest.CIRCUITS.resolve(
            answers.getFileName().toString().replace(".csv", ".toml"));
    Invocation evaluate =
        Files.exists(circuit)
            ? Invocation.of("evaluate --gradient", answers, "--circuit", circuit)
            : Invocation.of("evaluate --gradient", answers);
    assertThat(evaluate.rows())
        .isNotEmpty()
        .zipSatisfy(
            Table.readOther(answers).rows(),
            (row, right) ->
                assertThat(right.keySet())
                    .filteredOn(column -> column.startsWith("d_"))
                    .isNotEmpty()
                    .allSatisfy(
                        column ->
                            assertThat(Table.number(row, column))
                                .as(column)
                                .isCloseTo(Table.number(right, column), within(1e-6))));
  }

  @Test
  void aGradientRunHasTheSameBytesInShardsAndExtendedAndListsEveryStartAndOptimum()
      throws IOException {
    String settings =
        """
        optimizer = 'gradient'
        networks = ['A+A-B-C', 'C-A-B-C']
        [bounds]
        K = [0.5, 500]
        [fixed]
        sA = 5
        """;
    run("reproduce --starts 40", settings, "whole").succeeds();
    run("search --starts 9 --threads 1", settings, "parts").succeeds();
    run("search --starts 40 --shard 2/2 --scalar", settings, "parts").succeeds();
    Invocation.of(
            "search --shard 1/2 --config",
            folder.resolve("parts/run.toml"),
            "--out",
            folder.resolve("parts"))
        .succeeds();
    Invocation.of("analyze", folder.resolve("parts")).succeeds();
    for (String file :
        List.of("solutions.csv", "starts.csv", "optima.csv", "parameters.csv", "networks.csv")) {
      assertThat(folder.resolve("parts/" + file))
          .hasSameBinaryContentAs(folder.resolve("whole/" + file));
    }
    assertThat(table("whole/starts.csv").rows())
        .hasSize(80)
        .extracting(row -> row.get("stop"))
        .contains("converged", "fold");
    assertThat(Arrays.stream(table("whole/optima.csv").numbers("found")).sum())
        .isEqualTo(table("whole/solutions.csv").rows().size());
    assertThat(Invocation.of("score", folder.resolve("whole/optima.csv")).rows())
        .zipSatisfy(
            table("whole/networks.csv").rows(),
            (scored, row) ->
                assertThat(row)
                    .containsEntry("E_optima", scored.get("E"))
                    .containsEntry("optima", scored.get("solutions")));
    assertThat(folder.resolve("whole/report.html"))
        .content(UTF_8)
        .contains("depend on the bounds", "figures/starts.svg");
    run("search --starts 40", settings.replace("500", "400"), "whole")
        .isRefused("other [bounds] or [fixed]");
    Files.move(folder.resolve("whole/journal"), folder.resolve("elsewhere"));
    assertThat(Invocation.of("analyze", folder.resolve("whole")).succeeds().err())
        .doesNotContain("warning");
  }

  /** With a budget of one evaluation, the gradient's solutions are its starts. */
  @Test
  void eOfTheStartsIsThatOfARunThatDoesNotMove() throws IOException {
    run(
            "reproduce --starts 60 --networks C-A-B-C --optimizer gradient",
            "budget = 1\nthreshold = 0",
            "still")
        .succeeds();
    run("reproduce --starts 60 --networks C-A-B-C", "budget = 100", "moved").succeeds();
    assertThat(table("moved/networks.csv").numbers("E_starts"))
        .hasSize(1)
        .containsExactly(table("still/networks.csv").numbers("E"), within(1e-9));
  }

  @Test
  void aTablesRowsAreTheStartsAndTheFolderKeepsThemForItsShards() throws IOException {
    List<String> points = Files.readAllLines(Invocation.POINTS);
    Path guesses =
        Files.write(
            folder.resolve("guesses.csv"),
            List.of(points.get(0), points.get(1), points.get(2), points.get(1)));
    List<Map<String, String>> before = Invocation.of("evaluate", guesses).rows();
    run("search --starts 3", "", "run", "--from", guesses)
        .isRefused("--starts cannot be used with --from");
    run("search --optimizer gradient --shard 1/2", "", "run", "--from", guesses).succeeds();
    Files.delete(guesses);
    Invocation.of(
            "search --shard 2/2 --config",
            folder.resolve("run/run.toml"),
            "--out",
            folder.resolve("run"))
        .succeeds();
    Invocation.of("analyze", folder.resolve("run")).succeeds();
    assertThat(table("run/starts.csv").rows()).hasSize(3);
    assertThat(
            table("run/starts.csv")
                .where("network", before.get(0).get("network"))
                .numbers("objective"))
        .hasSize(2)
        .containsOnly(
            table("run/starts.csv")
                .where("network", before.get(0).get("network"))
                .numbers("objective")[0]);
    for (Map<String, String> guess : before) {
      assertThat(
              table("run/starts.csv")
                  .where("network", guess.get("network"))
                  .numbers("objective")[0])
          .isGreaterThan(Table.number(guess, "objective"));
    }
    Folders.setCell(folder.resolve("run/from.csv"), 1, "a0", "0.5");
    Invocation.of("analyze", folder.resolve("run")).isRefused("other settings");
  }

  @Test
  void aSettingsFilesTableIsReadAfterTheFlagsAndOnlyByASearch() throws IOException {
    List<String> points = Files.readAllLines(Invocation.POINTS);
    String network = Invocation.of("evaluate", Invocation.POINTS).rows().get(0).get("network");
    Path guesses =
        Files.write(
            folder.resolve("guesses.csv"),
            Stream.of(0, 1, 1, 1, 2)
                .map(line -> points.get(line) + (line == 0 ? ",lambda" : ",0.02"))
                .toList());
    String settings = "from = 'guesses.csv'\nthreshold = 0\nbudget = 40\n";
    assertThat(run("reproduce --networks " + network, settings, "run").succeeds().err())
        .contains("'lambda' is not used", "leaves out 1 row of");
    assertThat(table("run/parameters.csv").rows())
        .hasSize(15)
        .extracting(row -> row.get("share"))
        .containsOnly("");
    Files.delete(folder.resolve("run/from.csv"));
    Invocation.of("evaluate", Invocation.POINTS, "--config", folder.resolve("run/run.toml"))
        .succeeds();
    Invocation.of("analyze", folder.resolve("run"))
        .isRefused("from.csv is missing; copy the table");
    Files.copy(guesses, folder.resolve("run/from.csv"));
    Invocation.of("analyze", folder.resolve("run")).succeeds();
  }

  @Test
  void aParameterThatStartsNearOneIsWarnedOfAndAnAbsoluteStepSearchesIt() throws IOException {
    String settings =
        """
        networks = ['C-A-B-C']
        starts = 4
        budget = 600
        threshold = 0
        start_K = [1.00001, 1.00001]
        """;
    assertThat(run("search", settings, "relative").succeeds().err())
        .contains("KA, KB, KC, KG; set first_step");
    assertThat(run("search", settings + "first_step = 0.25", "absolute").succeeds().err())
        .doesNotContain("warning");
    assertThat(DoubleStream.of(table("relative/solutions.csv").numbers("KG")))
        .allMatch(k -> Math.abs(Math.log(k)) < 0.01);
    assertThat(DoubleStream.of(table("absolute/solutions.csv").numbers("KG")))
        .anyMatch(k -> Math.abs(Math.log(k)) > 0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "[bounds]/R = [2, 1] @ line 5: a range needs 0 < low <= high",
        "[bounds]/s = [0.5, 2] @ line 5: s must lie between 1 and 1e18",
        "[bounds]/R = 3 @ goes under [fixed]",
        "[fixed]/R = [1, 2] @ goes under [bounds]",
        "[fixed]/K_A = 2 @ did you mean 'KA'?",
        "[fixed]/RG = 2 @ 'RG' under [bounds] or [fixed] is no parameter",
        "[fixed]/R_a.b = 2 @ line 5: a name with a dot needs quotes",
        "[fixed]/R_G = 2 @ the setting reporter_decay",
        "[fixed]/decay = 2 @ line 5: 'decay' is not the name of a parameter",
        "[fixed]/ka = 2 @ in that letter case",
        "[fixed]/seed = 2 @ move it above the first table",
        "[bounds]/K = [1, 2]/[fixed]/K = 3 @ fixed outside its own bounds",
        "[fixed]/a0 = 1/a = 1/K = 1/R = 1/s = 1 @ nothing to search",
        "bounds = 1 @ bounds is a table",
        "optimizer = \"newton\" @ simplex or gradient"
      })
  void aFaultInTheSteeringIsNamed(String lines, String message) throws IOException {
    run("search", lines.replace('/', '\n'), "run").isRefused(message);
    assertThat(folder.resolve("run")).doesNotExist();
  }
}
