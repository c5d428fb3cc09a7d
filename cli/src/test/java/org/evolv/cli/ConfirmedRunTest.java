package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evolv.cli.CircuitAnswersTest.TOGGLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs whose solutions are held to the overnight experiment. */
class ConfirmedRunTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  @TempDir Path folder;

  private static Invocation reproduce(Path run, String flags) {
    return Invocation.of(
            "reproduce --bounds bacterium " + flags + " --circuit", TOGGLE, "--out", run)
        .succeeds();
  }

  private static List<Map<String, String>> rows(Path run, String table) {
    return Table.readOther(run.resolve(table)).rows();
  }

  @Test
  void anExtendedOrInterruptedRunHasTheBytesOfOneThatWasNot() throws IOException {
    Path whole = folder.resolve("whole");
    Path grown = folder.resolve("grown");
    assertThat(reproduce(whole, "--starts 24").err())
        .containsSubsequence(
            "Confirming the solutions", "Exact simulation confirms", "Analyzed in");
    assertThat(rows(whole, "confirmed.csv"))
        .map(row -> row.get("start"))
        .isEqualTo(rows(whole, "solutions.csv").stream().map(row -> row.get("start")).toList());
    reproduce(grown, "--starts 6 --threads 1 --scalar");
    // An interruption leaves its experiments in the journal's folder, and no table.
    Files.move(grown.resolve("confirmed.csv"), grown.resolve("journal/confirmed.csv"));
    assertThat(reproduce(grown, "--starts 24").err()).contains("saved earlier");
    for (String file : List.of("confirmed.csv", "networks.csv", "optima.csv")) {
      assertThat(grown.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
    assertThat(grown.resolve("journal/confirmed.csv")).doesNotExist();
    assertThat(Invocation.of("analyze", whole).succeeds().err())
        .contains("Exact simulation confirms")
        .doesNotContain("Confirming", "warning");
  }

  @Test
  void aRefutedSolutionCountsAsASolutionAndInNothingElse() throws IOException {
    reproduce(folder, "--starts 24");
    Map<String, String> before = rows(folder, "networks.csv").get(0);
    String start = rows(folder, "confirmed.csv").get(0).get("start");
    // As if an interrupted command had saved an experiment that went badly.
    Path saved =
        Files.move(folder.resolve("confirmed.csv"), folder.resolve("journal/confirmed.csv"));
    Folders.setCell(saved, 1, "simulated_information", "0.1");
    assertThat(Invocation.of("analyze", folder).succeeds().err()).contains("It refutes");
    List<String> refuted =
        Table.readOther(folder.resolve("confirmed.csv")).where("verdict", "refuted").rows().stream()
            .map(row -> row.get("start"))
            .toList();
    Map<String, String> after = rows(folder, "networks.csv").get(0);
    int standing = Integer.parseInt(before.get("solutions")) - refuted.size();
    assertThat(refuted).contains(start);
    assertThat(after)
        .containsEntry("solutions", before.get("solutions"))
        .containsEntry("refuted", "" + refuted.size())
        .containsEntry("confirmed", "" + standing)
        .containsEntry("undecided", "0")
        .containsEntry("paths", "" + standing * (standing - 1) / 2);
    assertThat(rows(folder, "solutions.csv")).hasSize(standing + refuted.size());
    assertThat(
            rows(folder, "optima.csv").stream()
                .mapToDouble(row -> Table.number(row, "found"))
                .sum())
        .isEqualTo(standing);
    assertThat(Invocation.of("analyze --no-confirm", folder).succeeds().err())
        .contains("does not check the solutions");
    assertThat(rows(folder, "networks.csv").get(0))
        .doesNotContainKey("refuted")
        .containsEntry(
            "E_unmerged",
            Invocation.of(
                    "score",
                    folder.resolve("solutions.csv"),
                    "--config",
                    folder.resolve("run.toml"))
                .rows()
                .get(0)
                .get("E_unmerged"));
  }

  @Test
  void aCircuitWithNoRealSolutionIsToldSoInTheFirstLines() throws IOException {
    Path config = Files.writeString(folder.resolve("still.toml"), "budget = 1");
    Path run = folder.resolve("run");
    String messages =
        Invocation.of(
                "reproduce --no-guard --confirm --from",
                FAULTS.resolve("no-molecules.csv"),
                "--circuit",
                FAULTS.resolve("C4.toml"),
                "--config",
                config,
                "--out",
                run)
            .succeeds()
            .err();
    String[] lines = {
      "confirms 0 of 1 solution",
      "No solution of C4 is shown to be real",
      "start 1, whose cells carry 0.00 bits where it claims 2.00",
      "Try --guard"
    };
    assertThat(messages).containsSubsequence(lines);
    assertThat(
            Files.readString(run.resolve("report.html")).replaceFirst("(?s)id=\"headline\".*", ""))
        .containsSubsequence(lines);
  }

  @Test
  void aRunWithoutTheGuardNamesItsDoubtsItsStrayParametersAndItsAudit() throws IOException {
    assertThat(
            Invocation.of(
                    "reproduce --networks A-A-B-C --starts 12 --optimizer gradient --out", folder)
                .succeeds()
                .err())
        .contains(
            "does not check the solutions", "have a high doubt", "--guard", "--bounds bacterium");
    assertThat(folder.resolve("confirmed.csv")).doesNotExist();
    assertThat(Invocation.of("analyze --exact 1 --events 1e6", folder).succeeds().err())
        .contains("An audit simulated 1 solution")
        .doesNotContain("does not check the solutions");
  }

  @Test
  void aCircuitWithFewMergedSolutionsHasNoRankAndNoVerdict() throws IOException {
    Invocation run =
        Invocation.of(
            "reproduce --no-guard --starts 20 --circuit",
            TOGGLE,
            "--circuit",
            CircuitAnswersTest.CIRCUITS.resolve("paper-positive.toml"),
            "--out",
            folder);
    assertThat(run.rows())
        .anyMatch(row -> !row.get("E").isEmpty())
        .allSatisfy(
            row ->
                assertThat(row)
                    .containsEntry("rank", "")
                    .containsKeys("functions", "merged_solutions"));
    assertThat(rows(folder, "networks.csv"))
        .anyMatch(
            row -> Table.number(row, "p_shuffled") > 0 && Table.number(row, "E_shuffled") > 0);
    assertThat(rows(folder, "differences.csv")).isEmpty();
    assertThat(run.err()).contains("toggle gets no rank and no verdict", "More --starts");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("too few for a verdict")
        .doesNotContain("than chance", "from chance");
  }

  @Test
  void anEditedSimulationIsNotBelieved() throws IOException {
    reproduce(folder, "--starts 6");
    Path verdicts = folder.resolve("confirmed.csv");
    String own = Files.readString(verdicts);
    Folders.setCell(verdicts, 1, "simulated_information", "7");
    assertThat(Invocation.of("analyze", folder).succeeds().err()).contains("kept-1-confirmed.csv");
    assertThat(verdicts).hasContent(own);
  }

  @Test
  void aComparisonSaysWhichRunsWereConfirmed() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    reproduce(first, "--starts 6");
    reproduce(second, "--starts 6 --no-confirm");
    Invocation.of("compare", first, second, "--out", folder.resolve("both")).succeeds();
    long confirmed =
        rows(first, "confirmed.csv").stream().filter(row -> row.containsValue("confirmed")).count();
    assertThat(rows(folder, "both/runs.csv"))
        .map(row -> row.get("confirmed"))
        .containsExactly(String.valueOf(confirmed), "");
  }

  @Test
  void anotherRunsVerdictsAreSetAside() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    reproduce(first, "--starts 6");
    reproduce(second, "--starts 6 --seed 2");
    String own = Files.readString(second.resolve("confirmed.csv"));
    Files.writeString(
        second.resolve("confirmed.csv"), Files.readString(first.resolve("confirmed.csv")));
    assertThat(Invocation.of("analyze", second).succeeds().err()).contains("kept-1-confirmed.csv");
    assertThat(second.resolve("confirmed.csv")).hasContent(own);
    Invocation.of("reproduce --confirm --no-confirm --out", folder.resolve("never"))
        .isRefused("contradict");
    assertThat(folder.resolve("never")).doesNotExist();
  }
}
