package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's file is never deleted, and a report shows only its own run, in every format. */
class OwnResultsTest {
  private static final String EXACT = "<h2>Exact noise</h2>";
  private static final String PATHS = "<h2>Best paths</h2>";
  private static final String OTHERS = "<h2>Other runs</h2>";
  private static final List<String> DERIVED =
      List.of("exact.csv", "best_paths.csv", "best_path_corners.csv");

  @TempDir Path folder;

  private Path fixture(int format) throws IOException {
    return Folders.fixture(format, folder.resolve("run"));
  }

  private static Invocation extend(Path run) {
    return Invocation.of("reproduce --starts 12 --config", run.resolve("run.toml"), "--out", run)
        .succeeds();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFolderOpensWholeAndKeepsItsFormat(int format) throws IOException {
    Path run = fixture(format);
    String runFile = Files.readString(run.resolve("run.toml"));
    assertThat(Invocation.of("analyze", run).succeeds().err()).doesNotContain("warning");
    assertThat(run.resolve("report.html")).content().contains(EXACT, PATHS, OTHERS);
    assertThat(run.resolve("run.toml"))
        .hasContent(runFile)
        .content()
        .contains("format = " + format);
    assertThat(Folders.kept(run)).isEmpty();
    Files.delete(run.resolve("journal/1-of-1.log"));
    assertThat(Invocation.of("analyze", run).succeeds().err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anExtensionDeletesOnlyWhatEvolvWroteUnderThatName(int format) throws IOException {
    Path run = fixture(format);
    Path copy = Files.copy(run.resolve("figures/ranking.svg"), run.resolve("figures/thesis.svg"));
    Folders.edit(run.resolve("run.toml"), text -> text.replace("seed = 7", "seed = 7 # lucky"));
    Invocation.of("search --starts 12 --config", run.resolve("run.toml"), "--out", run).succeeds();
    assertThat(copy.getParent().toFile().list()).containsExactly("thesis.svg");
    assertThat(run.resolve("networks.csv")).doesNotExist();
    assertThat(Folders.kept(run)).containsExactly("kept-1-run.toml");
    assertThat(run.resolve("kept-1-run.toml")).content().contains("# lucky");
    assertThat(run.resolve("run.toml")).content().contains("format = 3", "starts = 12");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void rowsThatAUserDeletedAreNoChangeOfAnExtendedRun(int format) throws IOException {
    Path run = fixture(format);
    Folders.edit(run.resolve("solutions.csv"), text -> text.replaceFirst("\n.*", ""));
    assertThat(extend(run).err()).doesNotContain("Computed anew");
    assertThat(run.resolve("changed_rows.csv")).doesNotExist();
    assertThat(Folders.kept(run)).containsOnlyOnce("kept-1-solutions.csv").hasSize(1);
  }

  @Test
  void aResultCopiedOverAnotherIsKept() throws IOException {
    Path run = fixture(2);
    Files.copy(run.resolve("figures/ranking.svg"), run.resolve("figures/paths.svg"));
    Invocation.of("analyze", run).succeeds();
    assertThat(Folders.kept(run)).containsExactly("kept-1-paths.svg");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anExtendedRunKeepsItsAuditAndPathsButNotItsComparison(int format) throws IOException {
    Path run = fixture(format);
    assertThat(extend(run).err().lines().filter(line -> line.contains("warning")))
        .satisfiesExactly(
            first -> assertThat(first).contains("another search method"),
            second -> assertThat(second).contains("before this run changed"));
    assertThat(run.resolve("report.html")).content().contains(EXACT, PATHS).doesNotContain(OTHERS);
    assertThat(run.resolve("figures/comparison.svg")).doesNotExist();
    Invocation.of("compare", run, run, "--out", run.resolve("comparison")).succeeds();
    Invocation.of("analyze", run).succeeds();
    assertThat(run.resolve("report.html")).content().contains(OTHERS);
    assertThat(Folders.kept(run)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, of this run", "2, it is from 'run-"})
  void anotherRunsFilesAreLeftOutAndThenSetAside(int format, String cause) throws IOException {
    Path run = fixture(format);
    Path other = folder.resolve("other");
    Invocation.of("search --seed 9 --config", run.resolve("run.toml"), "--out", other).succeeds();
    for (String name : DERIVED) {
      Files.copy(run.resolve(name), other.resolve(name));
    }
    Files.move(run.resolve("comparison"), other.resolve("comparison"));
    Invocation.of("export", run.resolve("solutions.csv"), "--out", other.resolve("models"))
        .succeeds();
    assertThat(Invocation.of("analyze", other).succeeds().err())
        .contains("exact.csv, row 1", "best_paths.csv, row 1", "best_path_corners.csv, row 1")
        .contains("scores.csv", "and 8 more have the parameters of no solution", cause);
    assertThat(other.resolve("report.html"))
        .content()
        .doesNotContain(EXACT, PATHS, OTHERS, "SBML models");
    Invocation.of("analyze --exact 1 --events 1e6 --best-paths 1", other).succeeds();
    for (String name : DERIVED) {
      assertThat(other.resolve("kept-1-" + name)).hasSameBinaryContentAs(run.resolve(name));
    }
    assertThat(other.resolve("report.html")).content().contains(EXACT, PATHS);
  }

  @ParameterizedTest
  @CsvSource({
    "exact.csv, KB, 0.5, other numbers for start",
    "exact.csv, information, 2.9, other numbers for start",
    "exact.csv, exact_error, small, exact_error is not a number",
    "best_paths.csv, end_objective, 1.5, other numbers for start",
    "best_paths.csv, to_start, 11, start 11 of C-A-B-C is no solution"
  })
  void oneForeignRowLeavesATableAndItsFigureOut(String name, String column, String cell, String why)
      throws IOException {
    Path run = fixture(1);
    Invocation.of("analyze", run).succeeds();
    Folders.setCell(run.resolve(name), 2, column, cell);
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains(name + ", row 2", why);
    assertThat(run.resolve("figures/" + name.replace('_', '-').replace("csv", "svg")))
        .doesNotExist();
  }

  @Test
  void onlyTheRunsOwnModelsAreCounted() throws IOException {
    Path run = fixture(2);
    for (Path table : List.of(run.resolve("solutions.csv"), Invocation.POINTS)) {
      Path models = folder.resolve("from-" + table.getFileName());
      Invocation.of("export", table, "--out", models).succeeds();
      for (String name : models.toFile().list()) {
        Files.move(
            models.resolve(name),
            Files.createDirectories(run.resolve("models")).resolve(table.getFileName() + name));
      }
    }
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains("and 2 more have");
    assertThat(run.resolve("report.html")).content().contains("holds 9 models");
  }

  @Test
  void resultTablesSurviveGermanExcel() throws IOException {
    Path run = fixture(2);
    Invocation.of("analyze", run).succeeds();
    String report = Files.readString(run.resolve("report.html"));
    String scores = Invocation.of("compare", run, run, "--out", folder.resolve("a")).out();
    for (String name : List.of("networks.csv", "claims.csv")) {
      Folders.saveInGermanExcel(run.resolve(name), 17);
    }
    assertThat(Invocation.of("compare", run, run, "--out", folder.resolve("b")).succeeds().out())
        .isEqualTo(scores);
    assertThat(folder.resolve("b/verdicts.csv"))
        .hasSameBinaryContentAs(folder.resolve("a/verdicts.csv"));
    for (String name : List.of("exact.csv", "best_paths.csv", "comparison/scores.csv")) {
      Folders.saveInGermanExcel(run.resolve(name), 15);
    }
    Folders.saveInGermanExcel(run.resolve("best_path_corners.csv"), 3);
    assertThat(Invocation.of("analyze", run).succeeds().err()).doesNotContain("corners");
    assertThat(run.resolve("report.html")).hasContent(report);
  }

  @Test
  void compareRefusesAnotherRunsNetworksAndDoubtsItsClaims() throws IOException {
    Path run = fixture(2);
    Folders.edit(run.resolve("claims.csv"), text -> text + "\n");
    assertThat(Invocation.of("compare", run, run, "--out", folder.resolve("out")).succeeds().err())
        .contains("claims.csv is not known to be");
    assertThat(Table.read(folder.resolve("out/runs.csv")).rows().get(0).get("source"))
        .endsWith("-10");
    Folders.setCell(run.resolve("networks.csv"), 1, "evaluations", "30007");
    Invocation.of("compare", run, run, "--out", folder.resolve("out"))
        .isRefused("is not of the search");
  }
}
