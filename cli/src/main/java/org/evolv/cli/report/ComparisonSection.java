package org.evolv.cli.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.compare.Comparison;
import org.evolv.cli.compare.ComparisonFigure;
import org.evolv.cli.compare.RunScores;
import org.evolv.cli.draw.Section;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;

/** A comparison in a run's folder, which joins the report if the run as it stands is part of it. */
final class ComparisonSection {
  static final String FOLDER = "comparison";

  private ComparisonSection() {}

  static Optional<Section> of(
      Path file, Search search, Map<String, Double> e, Consumer<String> why) {
    try {
      List<RunScores> scores = RunScores.read(Table.readOther(file, "network"));
      Path runsFile = file.resolveSibling(Comparison.RUNS);
      List<Map<String, String>> runs =
          Files.exists(runsFile) ? Table.readOther(runsFile, "solutions").rows() : List.of();

      if (IntStream.range(0, scores.size())
          .anyMatch(
              i ->
                  hasScores(scores.get(i), e)
                      && (i >= runs.size() || describes(runs.get(i), search)))) {
        return Optional.of(
            new Section("Other runs")
                .text(
                    "The agreement between the runs' rankings, and each run's verdicts, are in "
                        + FOLDER
                        + "/"
                        + Comparison.PAGE
                        + ".")
                .figure(ComparisonFigure.of(scores)));
      }
      why.accept(file + " is from before this run changed, or compares other runs");
    } catch (BadInput | IllegalArgumentException unreadable) {
      String cause = String.valueOf(unreadable.getMessage());
      why.accept(cause.contains(FOLDER) ? cause : file + " has a cell that cannot be read");
    }
    return Optional.empty();
  }

  private static boolean hasScores(RunScores run, Map<String, Double> e) {
    return Stream.concat(e.keySet().stream(), run.scores().keySet().stream())
        .allMatch(
            network -> {
              double value = e.getOrDefault(network, Double.NaN);
              return Double.isNaN(value)
                  ? Double.isNaN(run.e(network))
                  : Table.agrees(run.e(network), value);
            });
  }

  /** A comparison of format 1 records no source. */
  private static boolean describes(Map<String, String> run, Search search) {
    String source = Table.text(run, RunFingerprint.COLUMN);
    return Table.number(run, "solutions") == search.solutions().size()
        && (source.isEmpty() || source.equals(RunFingerprint.of(search.settings()).toString()));
  }
}
