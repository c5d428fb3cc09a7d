package org.evolv.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evolv.cli.config.CircuitToml;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.text.SafeNames;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/** The files that describe all of a run's solutions, and so go stale when those change. */
record RunResults(Outputs outputs, Consumer<String> warnings) {
  private static final String FIGURES = "figures";

  /** An extended run's earlier table, until the larger search has been compared with it. */
  private static final String EARLIER = RunFolder.JOURNALS + "/earlier-" + SolutionsFile.NAME;

  private static final List<String> STATISTICS =
      List.of(
          "networks.csv",
          "topology.csv",
          "claims.csv",
          "differences.csv",
          "parameters.csv",
          "optima.csv",
          "report.html");

  /** Returns a file that a new run in this folder would write over. */
  static Optional<Path> inTheWay(Path folder) {
    return Stream.of(List.of(SolutionsFile.NAME, Start.FILE), STATISTICS, List.of(FIGURES))
        .flatMap(List::stream)
        .map(folder::resolve)
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  /** Retracts them before an extension. Each shard that does so has a draft of its own. */
  void retract(Path draft) throws IOException {
    try {
      Files.deleteIfExists(draft);
      if (!outputs.isEdited(SolutionsFile.NAME)) {
        Files.copy(outputs.path(SolutionsFile.NAME), draft);
        Files.move(draft, outputs.path(EARLIER), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (NoSuchFileException notGatheredOrRetractedByAnotherShard) {
      // There is nothing to compare with, or it is in place.
    } catch (IOException failure) {
      throw Outputs.unwritable(outputs.path(EARLIER), failure);
    }
    outputs.retract(SolutionsFile.NAME);
    outputs.retract(Start.FILE);
    outputs.retract(ChangedRows.FILE);
    retractStatistics();
  }

  private void retractStatistics() throws IOException {
    for (String name : STATISTICS) {
      outputs.retract(name);
    }
    if (Files.isDirectory(outputs.path(FIGURES))) {
      try (Stream<Path> files = Files.list(outputs.path(FIGURES))) {
        for (Path file : files.toList()) {
          outputs.retract(FIGURES + "/" + file.getFileName());
        }
      }
    }
  }

  /** Returns the name of each circuit's file within the folder. */
  static Map<Wiring, String> circuitFiles(Settings settings) {
    Map<Wiring, String> files = new LinkedHashMap<>(SafeNames.files(settings.circuits()));
    files.replaceAll((circuit, stem) -> circuitFile(stem));
    return files;
  }

  private static String circuitFile(String stem) {
    return "circuits/" + stem + ".toml";
  }

  /** Gives each of run.toml's circuits a file for {@code --circuit}. */
  void writeCircuits(Settings settings) {
    SafeNames.files(settings.circuits())
        .forEach(
            (circuit, stem) ->
                outputs.write(
                    circuitFile(stem),
                    CircuitToml.write(circuit, !stem.equals(circuit.name()), new TomlWriter())
                        .toString()));
  }

  /** Writes solutions.csv. A stored table with other results is kept, and its rows are named. */
  void writeSolutions(Search search) throws IOException {
    Path earlier = outputs.path(EARLIER);
    if (Files.exists(earlier)) {
      Optional<String> why = compare(earlier, search);
      if (why.isPresent()) {
        outputs.setAside(EARLIER, SolutionsFile.NAME, why.get());
      }
      Files.deleteIfExists(earlier);
    }
    // A table that the user edited is kept anyway, and says nothing about the evaluator.
    boolean edited = outputs.isEdited(SolutionsFile.NAME);
    outputs.write(
        SolutionsFile.NAME,
        out -> search.columns().solution().write(search.solutions(), out),
        stored -> edited ? Optional.empty() : compare(stored, search));
    outputs.write(Start.FILE, out -> Start.columns(search.settings()).write(search.starts(), out));
    retractOutdatedChanges(search);
  }

  /** Retracts a table of changed rows whose results are not the search's. */
  void retractOutdatedChanges(Search search) throws IOException {
    if (ChangedRows.read(outputs.path(""), search, why -> {}).isEmpty()) {
      outputs.retract(ChangedRows.FILE);
    }
  }

  private Optional<String> compare(Path stored, Search search) throws IOException {
    ChangedRows changed = ChangedRows.between(stored, search);
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    changed.publish(outputs, RunFingerprint.of(search.settings()), warnings);
    retractStatistics();
    return Optional.of("the stored " + SolutionsFile.NAME + " has other results");
  }
}
