package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that hold a run's settings are edited after its search has begun. */
class EditedRunTest {
  private static final Path TOGGLE = Path.of("../examples/circuits/toggle.toml");

  @TempDir Path folder;
  private Path run;
  private Path config;
  private Path starts;
  private Path settings;

  @BeforeEach
  void name() throws IOException {
    run = folder.resolve("run");
    config = run.resolve("run.toml");
    starts = run.resolve("from.csv");
    settings =
        Files.writeString(
            folder.resolve("settings.toml"),
            """
            budget = 20
            threshold = 0
            null_draws = 2
            subsample_draws = 2
            path_solutions = 2
            """);
  }

  private Invocation fromPoints(String shard) {
    return Invocation.of(
        "search --shard", shard, "--config", settings, "--from", Invocation.POINTS, "--out", run);
  }

  private Invocation resume(String shard) {
    return Invocation.of("search --shard", shard, "--config", config, "--out", run);
  }

  private void assertBlames(Invocation refused, Path edited, Path innocent) {
    refused.isRefused(edited + " has been edited");
    assertThat(refused.err()).doesNotContain(innocent.toString());
  }

  @Test
  void anEditedTableOfStartsStopsEveryCommandUntilItIsRestored() throws IOException {
    fromPoints("1/2").succeeds();
    Folders.setCell(starts, 1, "a0", "0.5");
    assertBlames(resume("2/2"), starts, config);
    assertBlames(fromPoints("2/2"), starts, config);
    assertBlames(Invocation.of("analyze", run), starts, config);
    assertThat(run.resolve("journal/2-of-2.log")).doesNotExist();

    Files.writeString(starts, Files.readString(Invocation.POINTS));
    resume("2/2").succeeds();
    Invocation.of("analyze", run).succeeds();
  }

  @Test
  void itIsNamedWithoutTheJournalToo() throws IOException {
    fromPoints("1/1").succeeds();
    Files.delete(run.resolve("journal/1-of-1.log"));
    Folders.setCell(starts, 1, "a0", "0.5");
    assertBlames(Invocation.of("analyze", run), starts, config);
  }

  @Test
  void anEditedRunFileIsNamedAndNotTheTable() throws IOException {
    fromPoints("1/2").succeeds();
    Folders.edit(config, text -> text.replace("lambda = 0.01", "lambda = 0.02"));
    assertBlames(resume("2/2"), config, starts);
  }

  @Test
  void aFolderThatDoesNotListItsTableNamesBothFiles() throws IOException {
    fromPoints("1/2").succeeds();
    Files.delete(run.resolve(".evolv-written"));
    Folders.setCell(starts, 1, "a0", "0.5");
    resume("2/2").isRefused(config + " or " + starts + " has been edited");
  }

  @Test
  void aCircuitEditedInTheRunFileStopsAShard() throws IOException {
    Invocation.of("search --starts 2 --shard 1/2 --circuit", TOGGLE, "--out", run).succeeds();
    Folders.edit(config, text -> text.replace("hill = 2", "hill = 3"));
    assertBlames(resume("2/2"), config, starts);
  }

  @Test
  void anEditedCopyOfACircuitIsNamedAndChangesNothing() throws IOException {
    Invocation.of("search --starts 1 --config", settings, "--circuit", TOGGLE, "--out", run)
        .succeeds();
    Path copy = run.resolve("circuits/toggle.toml");
    Folders.edit(copy, text -> text.replace("hill = 2", "hill = 3"));
    Invocation.of("search --starts 2 --config", settings, "--circuit", copy, "--out", run)
        .isRefused("other edges, exponents");
    assertThat(resume("1/1 --starts 2").succeeds().err())
        .contains(copy + " has been edited, but the run's circuit is the one in " + config);
    assertThat(run.resolve("circuits/kept-1-toggle.toml")).content().contains("hill = 3");
    assertThat(copy).content().contains("hill = 2");
  }
}
