package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.table.Table;
import org.evolv.model.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
  private static final String SEARCH = "search --networks A+A-B+C,C-A-B-C --starts 5 --out";
  @TempDir Path folder;
  private Path whole;
  private Path run;

  @BeforeEach
  void searchUnbroken() {
    whole = folder.resolve("whole");
    run = folder.resolve("run");
    Invocation.of(SEARCH, whole, "--threads 1").succeeds();
  }

  private void assertSameSolutions() {
    assertThat(run.resolve("solutions.csv")).hasSameBinaryContentAs(whole.resolve("solutions.csv"));
  }

  @Test
  void threadsChangeNoByte() {
    Invocation.of(SEARCH, run, "--threads 2").succeeds();
    assertSameSolutions();
  }

  @Test
  void onlyASearchOfFewStartsTakesTheScalarKernelUnasked() {
    assertThat(whole.resolve("run.toml")).content().contains("kernel = \"scalar", "few starts");
    Invocation.of("search --networks C-A-B-C --starts 65 --out", run).succeeds();
    assertThat(run.resolve("run.toml"))
        .content()
        .contains("kernel = \"" + System.getProperty("evolv.expectedKernel"));
  }

  @Test
  void aJournalCutAtAnyByteOfItsLastRecordResumesToTheSameBytes() throws IOException {
    Path brief = Files.writeString(folder.resolve("brief.toml"), "budget = 40\nthreshold = 0\n");
    Invocation.of(SEARCH, run, "--config", brief).succeeds();
    String solutions = Files.readString(run.resolve("solutions.csv"));
    assertThat(solutions).hasLineCount(11);
    Path journal = run.resolve("journal/1-of-1.log");
    String text = Files.readString(journal);
    for (int end = text.lastIndexOf('\n', text.length() - 2) + 1; end < text.length(); end++) {
      Files.writeString(journal, text.substring(0, end));
      Files.delete(run.resolve("solutions.csv"));
      assertThat(Invocation.of(SEARCH, run, "--config", brief).succeeds().err())
          .contains("9 starts are finished, and 1 remain");
      assertThat(Files.readString(run.resolve("solutions.csv"))).isEqualTo(solutions);
    }
  }

  @Test
  void damageElsewhereIsNamedAndItsRemedyWorks() throws IOException {
    Invocation.of(SEARCH, run).succeeds();
    Path journal = run.resolve("journal/1-of-1.log");
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    lines.set(3, lines.get(3).replaceFirst("\\.", ".1"));
    Files.write(journal, lines);
    Invocation.of(SEARCH, run).isRefused("1-of-1.log, line 4 is damaged");
    Invocation.of("analyze", run).isRefused("line 4 is damaged");
    lines.remove(3);
    Files.write(journal, lines);
    Invocation.of(SEARCH, run).succeeds();
    assertSameSolutions();
  }

  @Test
  void moreStartsExtendARunAndRetractItsOldResults() {
    Invocation.of(SEARCH.replace("search", "reproduce"), run, "--starts 3").succeeds();
    assertThat(Invocation.of(SEARCH, run).succeeds().err()).contains("6 starts are finished");
    assertSameSolutions();
    assertThat(run.resolve("report.html")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2, seed = 1",
    "--lambda 0.005, lambda = 0.01",
    "--starts 4, starts = 5",
    "--networks C-A-B-C, networks = "
  })
  void otherSettingsAreRefused(String flags, String setting) throws IOException {
    String before = Files.readString(whole.resolve("run.toml"));
    Invocation.of(flags.startsWith("--networks") ? "search --starts 5 --out" : SEARCH, whole, flags)
        .isRefused(setting, "choose another --out");
    assertThat(whole.resolve("run.toml")).hasContent(before);
  }

  @Test
  void aUsersFilesAreNeverOverwritten() throws IOException {
    Files.writeString(Files.createDirectory(run).resolve("networks.csv"), "mine");
    Invocation.of(SEARCH, run).isRefused("networks.csv is not from an evolv run");
    assertThat(run.resolve("networks.csv")).hasContent("mine");
    Files.writeString(whole.resolve("claims.csv"), "my notes");
    Invocation.of("analyze", whole).succeeds();
    assertThat(whole.resolve("kept-1-claims.csv")).hasContent("my notes");
  }

  @Test
  void shardsGatherToTheSameBytesOnceAllAreThere() {
    Invocation.of(SEARCH, run, "--shard 2/3 --scalar").succeeds();
    Invocation.of("analyze", run).isRefused("shards 1/3, 3/3");
    Invocation.of(SEARCH, run, "--shard 3/3").succeeds();
    Invocation.of(SEARCH, run, "--shard 1/3").succeeds();
    Invocation.of("analyze", run).succeeds();
    assertSameSolutions();
    assertThat(run.resolve("run.toml"))
        .content()
        .containsPattern("shard = \"2/3\"\n.*\n.*\nkernel = \"scalar\"\n.*asked for");
  }

  @Test
  void aShardReadsOnlyTheJournalsThatCanHoldItsStarts() throws IOException {
    Invocation.of(SEARCH, run, "--shard 1/2").succeeds();
    Files.writeString(run.resolve("journal/2-of-2.log"), "damaged\n");
    assertThat(Invocation.of(SEARCH, run, "--shard 3/4").succeeds().err())
        .doesNotContain("Searched");
    Invocation.of(SEARCH, run, "--shard 2/4").isRefused("2-of-2.log, line 1 is damaged");
  }

  /** The fixture is a run as the first release wrote it. It is never regenerated. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRunOfFormat1OpensWhole(boolean withJournal) throws IOException {
    Path fixture = Path.of("src/test/resources/format-1");
    Files.createDirectories(run.resolve("journal"));
    for (String name : List.of("run.toml", withJournal ? "journal/1-of-1.log" : "solutions.csv")) {
      Files.copy(fixture.resolve(name), run.resolve(name));
    }
    Invocation.of("analyze", run).succeeds();
    List<String> written =
        new ArrayList<>(List.of("networks.csv", "topology.csv", "claims.csv", "differences.csv"));
    if (withJournal) {
      written.add("solutions.csv");
      assertThat(Table.read(run.resolve("solutions.csv")).numbers("information"))
          .containsExactly(
              Table.read(fixture.resolve("solutions.csv")).numbers("information"), within(1e-9));
    }
    for (String name : written) {
      Table before = Table.read(fixture.resolve(name));
      assertThat(Table.read(run.resolve(name)).columns()).containsAll(before.columns());
      assertThat(Table.read(run.resolve(name)).rows()).hasSameSizeAs(before.rows());
    }
    assertThat(Table.read(run.resolve("networks.csv")).numbers("E"))
        .containsExactly(Table.read(fixture.resolve("networks.csv")).numbers("E"), within(1e-12));
    assertThat(SettingsFile.read(run.resolve("run.toml"), warning -> {}).get(Setting.SEED))
        .isEqualTo(7);
    Invocation.of("search --starts 11 --config", fixture.resolve("run.toml"), "--out", run)
        .succeeds();
  }

  @Test
  void editedResultsOfASmallerRunCannotPassAsCurrent() throws IOException {
    Invocation.of(SEARCH.replace("search", "reproduce"), run, "--starts 2").succeeds();
    Files.writeString(
        run.resolve("networks.csv"),
        Files.readString(run.resolve("networks.csv")).replace("\n", "\r\n"));
    Invocation.of(SEARCH, run).succeeds();
    Files.move(run.resolve("kept-1-networks.csv"), run.resolve("networks.csv"));
    Invocation.of("compare", run, run, "--out", folder.resolve("out"))
        .isRefused("is not of the search");
  }

  @Test
  void analysisKeepsCommentsAndWithoutAJournalChecksTheTable() throws IOException {
    Path runFile = whole.resolve("run.toml");
    Files.writeString(runFile, "# mine\n" + Files.readString(runFile));
    Invocation.of("analyze", whole).succeeds();
    assertThat(runFile).content().startsWith("# mine");
    Files.delete(whole.resolve("journal/1-of-1.log"));
    Files.writeString(runFile, Files.readString(runFile).replace("lambda = 0.01", "lambda = 0.02"));
    Invocation.of("analyze", whole).isRefused("row 1", "do not give this objective");
  }
}
