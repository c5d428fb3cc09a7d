package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solutions.csv against its run.toml, and against the results computed anew. */
class StoredSolutionsTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;
  private Path run;
  private Path table;

  @BeforeEach
  void passOnARunWithoutItsJournal() throws IOException {
    run = Files.createDirectory(folder.resolve("run"));
    Files.copy(RELEASED.resolve("run.toml"), run.resolve("run.toml"));
    table = Files.copy(RELEASED.resolve("solutions.csv"), run.resolve("solutions.csv"));
  }

  private void assertReleasedScores() {
    Invocation.of("analyze", run).succeeds();
    assertThat(Table.read(run.resolve("networks.csv")).numbers("E"))
        .containsExactly(Table.read(RELEASED.resolve("networks.csv")).numbers("E"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "threshold = 2.0, threshold = 2.58, 'row 1 (line 2): information is 2.55'",
    "min_count = 0.0, min_count = 1.0, 'row 2 (line 3): min_count is 1.28'",
    "budget = 3000, budget = 2983, took 3000 evaluations",
    "budget = 3000, budget = 3001, stopped for its budget",
    "starts = 10, starts = 6, this is start 7"
  })
  void settingsThatTheRowsContradictAreRefused(String was, String is, String fact)
      throws IOException {
    Folders.edit(run.resolve("run.toml"), text -> text.replace(was, is));
    Invocation.of("analyze", run).isRefused(fact, "run.toml has " + is);
  }

  @ParameterizedTest
  @ValueSource(strings = {"budget = 1", "budget = 40\nrestarts = 3\nrestart_gain = 0"})
  void anyRunThatEvolvWroteIsAccepted(String settings) throws IOException {
    Path other = folder.resolve("other");
    Path config = Files.writeString(folder.resolve("s.toml"), "threshold = 0\n" + settings);
    Invocation.of("search --networks C+A+B+C --starts 20 --config", config, "--out", other)
        .succeeds();
    Files.delete(other.resolve("journal/1-of-1.log"));
    assertThat(Invocation.of("analyze", other).succeeds().err()).doesNotContain("warning");
  }

  @Test
  void format2NoticesAnEditThatNoRowContradicts() throws IOException {
    Path other = Folders.fixture(2, folder.resolve("other"));
    Files.delete(other.resolve("journal/1-of-1.log"));
    Folders.edit(other.resolve("run.toml"), text -> text.replace("seed = 7", "seed = 8"));
    Invocation.of("analyze", other).isRefused("other settings than the search");
  }

  @Test
  void aRowPastedOverAnotherIsRefused() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(table));
    String start = Table.read(table).rows().get(2).get("start");
    lines.set(3, lines.get(2));
    Files.write(table, lines);
    Invocation.of("analyze", run).isRefused("row 3", "start 2 of C-A-B-C is there twice");
    Folders.setCell(table, 3, "start", String.valueOf(start));
    Invocation.of("analyze", run).isRefused("row 3", "a copy of those in row 2");
  }

  @Test
  void germanExcelChangesNoScore() throws IOException {
    Folders.saveInGermanExcel(table, 15);
    assertReleasedScores();
    assertThat(run.resolve("changed_rows.csv")).doesNotExist();
  }

  @Test
  void theAdviceForARoundedTableWorks() throws IOException {
    Folders.saveInGermanExcel(table, 3);
    Invocation refused = Invocation.of("analyze", run);
    refused.isRefused("digits, as when a spreadsheet");
    Invocation.of(refused.err().replaceFirst("(?s).*with: evolv ", "").strip()).succeeds();
    Invocation.of("analyze", run).succeeds();
    assertThat(run.resolve("kept-1-solutions.csv")).content().contains("FALSCH");
  }

  @Test
  void everyRowThatRoundingMovesOverAFoldIsNamed() throws IOException {
    Path folds = folder.resolve("folds");
    Invocation.of("search --networks A+A+B+C,B+A+B+C,B-A-B+C --starts 80 --out", folds).succeeds();
    Files.delete(folds.resolve("journal/1-of-1.log"));
    Path saved = folds.resolve("solutions.csv");
    String whole = Files.readString(saved);
    List<Map<String, String>> stored = Table.read(saved).rows();
    Folders.round(saved, 13);
    List<Map<String, String>> anew = Invocation.of("evaluate", saved).rows();
    List<String> moved = new ArrayList<>();
    for (int i = 0; i < stored.size(); i++) {
      if (!Table.text(stored.get(i), "bistable_states")
          .equals(anew.get(i).get("bistable_states"))) {
        moved.add(name(stored.get(i)));
      }
    }
    assertThat(moved).isNotEmpty();
    assertThat(Invocation.of("analyze", folds).succeeds().err()).contains("on a fold");
    assertThat(
            Invocation.of("compare", folds, folds, "--out", folds.resolveSibling("both"))
                .succeeds()
                .err())
        .contains("changed_rows.csv", "verdicts may not");
    assertThat(Table.read(folds.resolve("changed_rows.csv")).where("reason", "fold").rows())
        .map(StoredSolutionsTest::name)
        .containsAll(moved);
    assertThat(folds.resolve("report.html")).content().contains("<h2>Rows that changed</h2>");
    Files.writeString(saved, whole);
    assertThat(Invocation.of("analyze", folds).succeeds().err()).doesNotContain("warning");
    assertThat(folds.resolve("changed_rows.csv")).doesNotExist();
    Folders.round(saved, 13);
    Invocation.of("analyze", folds).succeeds();
    Invocation.of("search --config", folds.resolve("run.toml"), "--out", folds).succeeds();
    assertThat(folds.resolve("changed_rows.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 11})
  void anAnalysisDoesNotHideChangesFromALaterSearch(int starts) throws IOException {
    Path own = folder.resolve("own");
    Invocation.of("search --networks C-A-B-C --starts 10 --out", own).succeeds();
    Files.delete(own.resolve("journal/1-of-1.log"));
    Files.delete(own.resolve(".evolv-written"));
    String unused =
        Table.readOther(own.resolve("starts.csv"))
            .where("solution", "false")
            .rows()
            .get(0)
            .get("start");
    Folders.setCell(own.resolve("solutions.csv"), 2, "start", unused);
    Invocation.of("analyze", own).succeeds();
    assertThat(
            Invocation.of(
                    "search --starts", starts, "--config", own.resolve("run.toml"), "--out", own)
                .succeeds()
                .err())
        .contains("2 rows differ");
  }

  @ParameterizedTest
  @CsvSource({"bistable_states, 5", "on_fold, true", "function, 8 7 6 5 4 3 2 1"})
  void changedRowsWithOtherResultsAreLeftOut(String column, String cell) throws IOException {
    String whole = Files.readString(table);
    Folders.setCell(table, 2, "bistable_states", "2");
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains("1 row differs");
    Files.writeString(table, whole);
    Folders.setCell(run.resolve("changed_rows.csv"), 1, column, cell);
    Invocation.of("analyze", run).succeeds();
    assertThat(run.resolve("report.html")).content().doesNotContain("Rows that changed");
  }

  private static String name(Map<String, String> row) {
    return row.get("network") + " " + row.get("start");
  }

  /** The stored table stands for that of another evaluator. */
  @ParameterizedTest
  @ValueSource(ints = {10, 11})
  void otherResultsFromTheJournalAreNamedAndTheStoredOnesKept(int starts) throws IOException {
    Files.copy(
        RELEASED.resolve("journal/1-of-1.log"),
        Files.createDirectory(run.resolve("journal")).resolve("1-of-1.log"));
    Folders.setCell(table, 1, "bistable_states", "2");
    Folders.setCell(table, 1, "on_fold", "true");
    Folders.setCell(table, 2, "start", "1");
    String stored = Files.readString(table);
    assertThat(
            Invocation.of(
                    "reproduce --starts", starts, "--config", run.resolve("run.toml"), "--out", run)
                .succeeds()
                .err())
        .contains("3 rows differ", "A+A-B+C start 7", "1 as stored, 0 anew");
    assertThat(Table.read(run.resolve("changed_rows.csv")).rows())
        .map(row -> name(row) + " " + row.get("reason"))
        .containsExactly("A+A-B+C 7 fold", "C-A-B-C 1 dropped", "C-A-B-C 2 added");
    assertThat(run.resolve("kept-1-solutions.csv")).hasContent(stored);
    Invocation.of("analyze", run).succeeds();
    assertThat(run.resolve("report.html")).content().contains("3 rows differ");
  }
}
