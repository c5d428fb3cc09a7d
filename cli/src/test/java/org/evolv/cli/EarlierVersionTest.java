package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.model.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlArray;

/** Runs that earlier versions began. Nothing here depends on where this version's starts end. */
class EarlierVersionTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1");

  /** The same run in two shards, as 1.0.0 left it: the first whole, the second after 4 starts. */
  private static final Path SHARDS = Path.of("src/test/resources/unfinished-1.0.0");

  private static final String NOTICE = "to come will be from another search method";
  private static final String NOW = Provenance.release();

  @TempDir Path folder;
  private Path run;
  private Path table;

  @BeforeEach
  void name() {
    run = folder.resolve("run");
    table = run.resolve("solutions.csv");
  }

  private Invocation search(String flags) {
    return Invocation.of("search " + flags + " --config", run.resolve("run.toml"), "--out", run)
        .succeeds();
  }

  private void copyShards(String... journals) throws IOException {
    Files.createDirectories(run.resolve("journal"));
    Files.copy(SHARDS.resolve("run.toml"), run.resolve("run.toml"));
    for (String name : journals) {
      Files.copy(SHARDS.resolve("journal/" + name), run.resolve("journal/" + name));
    }
  }

  /** Returns what the search decided about each solution. */
  private static List<List<String>> ends(List<Map<String, String>> rows) {
    List<String> columns = new ArrayList<>(List.of("network", "start", "evaluations", "stop"));
    columns.addAll(Network.all().get(0).parameterNames());
    return rows.stream()
        .map(row -> columns.stream().map(column -> Table.text(row, column)).toList())
        .toList();
  }

  private void assertAppendedTo(Path original, String journal) throws IOException {
    assertThat(run.resolve("journal/" + journal))
        .content()
        .startsWith(Files.readString(original.resolve("journal/" + journal)));
  }

  private List<String> shardsInRunToml() throws IOException {
    TomlArray shards = Toml.parse(run.resolve("run.toml")).getArrayOrEmpty("shard");
    return Stream.iterate(0, i -> i < shards.size(), i -> i + 1)
        .map(shards::getTable)
        .map(shard -> shard.getString("shard") + " " + shard.getString("version"))
        .toList();
  }

  private void assertReportNamesBoth() {
    assertThat(run.resolve("report.html"))
        .content()
        .contains(
            "Searched by evolv 1.0.0",
            "Searched by evolv " + NOW,
            "The starts of evolv 1.0.0 come from another search method");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anExtensionKeepsTheOldStartsAndNamesBothVersions(int format) throws IOException {
    Folders.fixture(format, run);
    List<List<String>> before = ends(Table.read(table).rows());
    assertThat(search("--starts 12").err())
        .containsOnlyOnce("warning")
        .contains("4 starts " + NOTICE);
    assertThat(ends(Table.read(table).rows())).containsAll(before);
    assertAppendedTo(Path.of("src/test/resources/format-" + format), "1-of-1.log");
    assertThat(shardsInRunToml()).containsExactly("1/1 1.0.0", "1/1 " + NOW);
    assertThat(Invocation.of("analyze", run).succeeds().err())
        .contains("20 from evolv 1.0.0, 4 from evolv " + NOW);
    assertReportNamesBoth();
    assertThat(run.resolve("changed_rows.csv")).doesNotExist();
  }

  @Test
  void aShardedExtensionNamesTheRowsThatChange() throws IOException {
    Folders.fixture(1, run);
    storeAsAnotherEvaluator(1e-3);
    String stored = Files.readString(table);
    assertThat(search("--starts 12 --shard 2/2").err()).contains(NOTICE);
    assertThat(search("--starts 12 --shard 1/2").err()).contains(NOTICE);
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains("1 row differs");
    assertThat(Table.read(run.resolve("changed_rows.csv")).rows())
        .map(row -> row.get("network") + " " + row.get("start") + " " + row.get("reason"))
        .containsExactly("A+A-B+C 7 evaluation");
    assertThat(run.resolve("kept-1-solutions.csv")).hasContent(stored);
    assertThat(shardsInRunToml())
        .containsExactlyInAnyOrder("1/1 1.0.0", "1/2 " + NOW, "2/2 " + NOW);
  }

  /** Moves the first row's results, in a table that no list of written files shows as edited. */
  private void storeAsAnotherEvaluator(double bits) throws IOException {
    Files.delete(run.resolve(".evolv-written"));
    for (String column : List.of("information", "objective")) {
      Folders.setCell(table, 1, column, Cells.of(Table.read(table).numbers(column)[0] + bits));
    }
  }

  /** Two evaluators that are each good to 1e-7 bits can differ by twice that. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void otherLastDigitsChangeNoRow(boolean withJournal) throws IOException {
    Folders.fixture(1, run);
    storeAsAnotherEvaluator(2e-7);
    if (!withJournal) {
      Files.delete(run.resolve("journal/1-of-1.log"));
    }
    assertThat(Invocation.of("analyze", run).succeeds().err())
        .doesNotContain("differ", "search methods");
    assertThat(run.resolve("changed_rows.csv")).doesNotExist();
    assertThat(run.resolve("run.toml")).hasSameTextualContentAs(RELEASED.resolve("run.toml"));
    assertThat(run.resolve("report.html"))
        .content()
        .contains("The starts of evolv 1.0.0 come from another search method")
        .doesNotContain("Searched by evolv " + NOW);
  }

  @Test
  void aVarianceThatMovesAloneIsNamedAndKept() throws IOException {
    Folders.fixture(1, run);
    Files.delete(run.resolve(".evolv-written"));
    double variance = Table.read(table).numbers("variance_3")[0];
    Folders.setCell(table, 1, "variance_3", Cells.of(1.01 * variance));
    String stored = Files.readString(table);
    assertThat(Invocation.of("analyze", run).succeeds().err())
        .contains("1 row differs", "A+A-B+C start 7");
    assertThat(run.resolve("kept-1-solutions.csv")).hasContent(stored);
    assertThat(run.resolve("report.html")).content().contains("1 row differs");
  }

  @Test
  void withoutAJournalOtherStatesAreNamedOnlyForAnEarlierMethod() throws IOException {
    Folders.fixture(1, run);
    Files.delete(run.resolve("journal/1-of-1.log"));
    storeAsAnotherEvaluator(0.01);
    Invocation.of("analyze", run).isRefused("do not give this objective");
    Folders.setCell(table, 1, "bistable_states", "2");
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains("1 row differs");
    Folders.edit(run.resolve("run.toml"), text -> text.replace("1.0.0", NOW));
    Invocation.of("analyze", run).isRefused("do not give this objective");
  }

  @Test
  void anInterruptedShardIsFinished() throws IOException {
    copyShards("1-of-2.log", "2-of-2.log");
    assertThat(search("--shard 1/2").err()).doesNotContain("warning");
    assertThat(search("--shard 2/2").err()).contains("6 starts " + NOTICE);
    assertThat(Invocation.of("analyze", run).succeeds().err())
        .contains("14 from evolv 1.0.0, 6 from evolv " + NOW);
    assertAppendedTo(SHARDS, "2-of-2.log");
    assertThat(shardsInRunToml()).containsExactly("1/2 1.0.0", "2/2 1.0.0", "2/2 " + NOW);
    assertReportNamesBoth();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/2", "1/1"})
  void aShardThatWasNeverBegunIsToldToo(String shard) throws IOException {
    copyShards("1-of-2.log");
    assertThat(search("--shard " + shard).err()).contains("10 starts " + NOTICE);
    Invocation.of("analyze", run).succeeds();
    String journal = Files.readString(SHARDS.resolve("journal/1-of-2.log"));
    List<Map<String, String>> finished =
        Table.read(RELEASED.resolve("solutions.csv")).rows().stream()
            .filter(row -> journal.contains(Table.text(row, "a0")))
            .toList();
    assertThat(finished).isNotEmpty();
    assertThat(ends(Table.read(table).rows())).containsAll(ends(finished));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 11})
  void aSearchWithoutTheJournalKeepsTheOldTable(int starts) throws IOException {
    Folders.fixture(1, run);
    Files.delete(run.resolve("journal/1-of-1.log"));
    storeAsAnotherEvaluator(1e-3);
    String stored = Files.readString(table);
    assertThat(search("--starts " + starts).err()).contains("are searched again");
    assertThat(run.resolve("kept-1-solutions.csv")).hasContent(stored);
    assertThat(shardsInRunToml()).containsExactly("1/1 " + NOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounded-1.2.0", "unbounded-1.2.0", "format-2-circuits"})
  void aRunWhoseSearchHasChangedSinceTheSecondReleaseGoesOnWithANotice(String name)
      throws IOException {
    Folders.fixture(name, run);
    assertThat(search("--starts 5").err()).contains("searched by evolv 1.2.0", NOTICE);
    assertAppendedTo(Path.of("src/test/resources", name), "1-of-1.log");
    assertThat(shardsInRunToml()).containsExactly("1/1 1.2.0", "1/1 " + NOW);
    assertThat(Invocation.of("analyze", run).succeeds().err()).contains("from evolv 1.2.0, ");
    assertThat(run.resolve("changed_rows.csv")).doesNotExist();
  }

  @Test
  void aRunOfThisVersionGetsNoNotice() {
    Invocation.of("search --networks C-A-B-C --starts 2 --out", run).succeeds();
    assertThat(search("--starts 3").err()).doesNotContain("warning");
    assertThat(Invocation.of("analyze", run).succeeds().err()).doesNotContain("search methods");
    assertThat(run.resolve("report.html")).content().doesNotContain("another search method");
  }
}
