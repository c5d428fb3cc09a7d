package org.evolv.cli.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evolv.cli.files.Formats;
import org.evolv.cli.files.Table;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The results of optional commands that lie in a run folder. */
public record Extras(Path folder) {
  /** The audit by exact simulation. */
  public static final String EXACT = "exact.csv";

  /** The bent paths. */
  public static final String BEST_PATHS = "best_paths.csv";

  List<Section> sections(Settings settings, List<Network> order) throws IOException {
    List<Section> sections = new ArrayList<>();
    read(EXACT, Formats.AUDIT.names())
        .ifPresent(audit -> sections.add(ExactSection.of(audit, settings.get(Setting.THRESHOLD))));
    read(BEST_PATHS, Formats.BEST_PATH.names())
        .ifPresent(paths -> sections.add(BestPathsSection.of(paths, order)));
    read("comparison/" + Comparison.SCORES, List.of("network"))
        .filter(ComparisonFigure::canDraw)
        .ifPresent(
            scores ->
                sections.add(
                    new Section(
                        "Other runs",
                        "The rankings' agreement and each run's verdicts are in comparison/"
                            + Comparison.PAGE
                            + ".",
                        List.of(ComparisonFigure.of(scores)))));
    if (Files.isDirectory(folder.resolve("models"))) {
      try (Stream<Path> files = Files.list(folder.resolve("models"))) {
        sections.add(
            new Section(
                "SBML models",
                "The folder models holds "
                    + Text.count(
                        files.filter(file -> file.toString().endsWith(".xml")).count(), "model")
                    + " for other simulators.",
                List.of()));
      }
    }
    return sections;
  }

  /** A user's own file of the same name has other columns, and is passed over. */
  private Optional<Table> read(String name, List<String> columns) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (BufferedReader reader = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      boolean ours =
          String.valueOf(reader.readLine())
              .replaceAll("[^\\w,]", "")
              .startsWith(String.join(",", columns));
      return ours ? Optional.of(Table.read(file)) : Optional.empty();
    }
  }
}
