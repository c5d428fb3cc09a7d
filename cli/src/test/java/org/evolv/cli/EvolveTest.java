package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An experiment's folder, from the flags to the tables. */
class EvolveTest {
  private static final String BRIEF = "--mutations 600 --population 30";
  private static final List<String> FILES =
      List.of(
          "lineages.csv",
          "evolution.csv",
          "transitions.csv",
          "changes.csv",
          "report.html",
          "experiment.toml");

  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void search() {
    run = folder.resolve("run");
    Invocation.of(
            "search --networks A-A-B-C,C+A-B+C --starts 12 --guard --bounds bacterium --optimizer"
                + " gradient --out",
            run)
        .succeeds();
  }

  private Invocation evolve(String flags, String out) {
    return Invocation.of("evolve " + BRIEF + " " + flags, run, "--out", folder.resolve(out));
  }

  private void assertSameFiles(String one, String other) {
    for (String name : FILES) {
      assertThat(folder.resolve(one).resolve(name))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(name));
    }
  }

  @Test
  void shardsAnInterruptionAndAnExtensionGiveTheBytesOfOneGo() throws IOException {
    evolve("--lineages 9 --threads 1", "whole").succeeds();
    evolve("--lineages 4", "parts").succeeds();
    evolve("--lineages 9 --shard 2/3", "parts").succeeds();
    assertThat(folder.resolve("parts/lineages.csv")).doesNotExist();
    evolve("--shard 1/2", "parts").succeeds();
    Path journal = folder.resolve("parts/journal/1-of-2.log");
    String text = Files.readString(journal);
    Files.writeString(journal, text.substring(0, text.length() - 20));
    assertThat(evolve("--threads 3", "parts").succeeds().err()).contains("Resuming");
    assertSameFiles("whole", "parts");
    assertThat(evolve("", "parts").succeeds().err()).doesNotContain("Evolved");
    assertSameFiles("whole", "parts");
  }

  @Test
  void theSummaryFollowsFromTheLineagesAndKeepsThoseThatNeverArrive() throws IOException {
    List<Map<String, String>> printed = evolve("--lineages 21 --fidelity 0.52", "e").rows();
    Table lineages = Table.readOther(folder.resolve("e/lineages.csv"));
    assertThat(printed)
        .hasSize(2)
        .isEqualTo(Table.readOther(folder.resolve("e/evolution.csv")).rows());
    assertThat(lineages.where("reached", "false").numbers("mutations"))
        .isNotEmpty()
        .containsOnly(600);
    for (Map<String, String> row : printed) {
      Table own = lineages.where("network", row.get("network"));
      double[] times =
          Arrays.stream(own.where("reached", "true").numbers("mutations")).sorted().toArray();
      assertThat(Table.number(row, "share_reached")).isEqualTo(times.length / 21.0);
      assertThat(row.get("median_mutations"))
          .isEqualTo(times.length > 10 ? Double.toString(times[10]) : "");
      assertThat(Table.number(row, "function_changes"))
          .isCloseTo(
              1000
                  * Arrays.stream(own.numbers("function_changes")).sum()
                  / Arrays.stream(own.numbers("substitutions")).sum(),
              within(1e-9));
    }
    assertThat(
            Invocation.of("score", run.resolve("solutions.csv")).rows().stream()
                .map(row -> row.get("E")))
        .isEqualTo(printed.stream().map(row -> row.get("E")).toList());
  }

  /**
   * X and Y are alike, so X's inducer gives more reporter than Y's only once that is the weaker.
   */
  @Test
  void onlyAParameterThatCanMutateIsNeededForASwitch() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("two.toml"),
            "edges = [\"X -| G\", \"Y -| G\"]\nreporter = \"G\"\ninducers = [\"X\", \"Y\"]\n");
    Path settings =
        Files.writeString(
            folder.resolve("fixed.toml"),
"""
threshold = 0.1
fixed = { a0 = 1e-4, a = 0.05, K = 50, R = 1e-3, s_X = 2 }
bounds = { s_Y = [1, 100] }
""");
    run = folder.resolve("two");
    Invocation.of("search --starts 2 --circuit", circuit, "--config", settings, "--out", run)
        .succeeds();
    Invocation.of("evolve", run).isRefused("only one function");
    evolve("--target 0,1,2,3 --lineages 5 --fidelity 0.6", "e").succeeds();
    assertThat(Table.readOther(folder.resolve("e/changes.csv")).rows())
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row)
                  .containsEntry("parameter", "s_Y")
                  .containsEntry("share_needed", "1.0");
              assertThat(Table.number(row, "doublings")).isNegative();
            });
  }

  @Test
  void experimentsStandSideBySideInsideTheRunAndLeaveItAsItWas() throws IOException {
    String before =
        Files.readString(run.resolve(".evolv-written")) + Files.readString(run.resolve("run.toml"));
    Invocation.of("evolve --lineages 2 --mutations 50 --population 1e9", run).succeeds();
    Invocation.of("evolve --lineages 2 --mutations 50 --drift", run).succeeds();
    assertThat(run.resolve("evolution-population-1000000000-mutations-50/report.html")).exists();
    assertThat(Table.readOther(run.resolve("evolution-drift-mutations-50/lineages.csv")).rows())
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(row)
                    .containsEntry("target", "")
                    .containsEntry("reached", "")
                    .containsEntry("mutations", "50"));
    assertThat(
            Files.readString(run.resolve(".evolv-written"))
                + Files.readString(run.resolve("run.toml")))
        .isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2, 'seed = 1, not 2'",
    "--drift, 'drift = false, not true'",
    "--lineages 1, holds 2 lineages",
    "--population 0, --population must be",
    "--population 2.5, whole number",
    "--step 0, --step must be",
    "--drift --target AND, leave one out",
    "'--target 0,1', has 8 inputs"
  })
  void otherOrImpossibleFlagsAreRefused(String flags, String cause) {
    evolve("--lineages 2", "e").succeeds();
    evolve(flags, "e").isRefused(cause);
  }

  @Test
  void nothingOfAnotherRunOrOfTheUsersIsOverwritten() throws IOException {
    evolve("", "run").isRefused("a run's own folder");
    Files.writeString(
        Files.createDirectory(folder.resolve("mine")).resolve("lineages.csv"), "mine");
    evolve("", "mine").isRefused("would be overwritten");
    evolve("--lineages 2", "e").succeeds();
    Files.writeString(
        folder.resolve("e/journal/1-of-1.log"), "damage\n", StandardOpenOption.APPEND);
    evolve("", "e").isRefused("line 6 is damaged");
    Invocation.of("search --starts 13 --config", run.resolve("run.toml"), "--out", run).succeeds();
    evolve("", "e").isRefused("other solutions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-2-circuits", "format-3"})
  void aRunOfEveryFormatEvolves(String fixture) throws IOException {
    run = Folders.fixture(fixture, folder.resolve("old"));
    assertThat(evolve("--lineages 2 --drift", "e").rows()).isNotEmpty();
  }

  @Test
  void aStoredExperimentOpensAndExtends() throws IOException {
    run = Folders.fixture("format-3", folder.resolve("old"));
    Path stored = Folders.fixture("format-3-experiment", folder.resolve("e"));
    List<String> rows = Files.readAllLines(stored.resolve("lineages.csv"));
    assertThat(evolve("--target AND --lineages 3", "e").succeeds().err()).contains("Resuming");
    assertThat(Files.readAllLines(stored.resolve("lineages.csv")))
        .containsAll(rows)
        .hasSizeGreaterThan(rows.size());
  }

  @Test
  void noLineageDescendsFromARefutedSolution() throws IOException {
    Invocation.of("analyze --confirm", run).succeeds();
    Path verdicts = run.resolve("confirmed.csv");
    Files.move(verdicts, run.resolve("journal/confirmed.csv"));
    Folders.setCell(run.resolve("journal/confirmed.csv"), 1, "simulated_information", "0.1");
    Invocation.of("analyze", run).succeeds();
    Map<String, String> refuted =
        Table.readOther(verdicts).where("verdict", "refuted").rows().get(0);
    evolve("--lineages 100 --mutations 1", "e").succeeds();
    assertThat(
            Table.readOther(folder.resolve("e/lineages.csv"))
                .where("network", refuted.get("network"))
                .numbers("start"))
        .hasSize(100)
        .doesNotContain(Table.number(refuted, "start"));
  }
}
