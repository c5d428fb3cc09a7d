package org.evolv.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evolv.cli.compare.Comparison;
import org.evolv.cli.derived.AuditFile;
import org.evolv.cli.derived.AuditRow;
import org.evolv.cli.derived.BestPathRow;
import org.evolv.cli.derived.DerivedTable;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Section;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.ChangedRows;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Table;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;

/**
 * The results of optional commands that lie in a run folder. What is not of this run is left out,
 * with a warning that says why.
 */
public record OptionalSections(Outputs outputs, Standing run, Consumer<String> warnings) {
  /** Returns the audit, if there is one. */
  Optional<List<AuditRow>> audit() throws IOException {
    return read(DerivedTable.AUDIT, "--exact", "exact")
        .map(rows -> rows.stream().map(row -> AuditRow.of(row, run.whole().settings())).toList());
  }

  /** Returns the sections, for the run's networks in the order that figures show them. */
  List<Section> sections(List<NetworkAnalysis> networks, Optional<List<AuditRow>> audit)
      throws IOException {
    Search search = run.whole();
    List<Wiring> order = networks.stream().map(NetworkAnalysis::network).toList();
    Map<String, Double> e =
        networks.stream().collect(Collectors.toMap(n -> n.network().name(), NetworkAnalysis::e));
    List<Section> sections = new ArrayList<>();
    ChangedRows.read(outputs.path(""), search, leftOut("delete it to end this warning"))
        .map(
            changed ->
                new Section("Rows that changed")
                    .text(
                        ChangedRows.describe(changed)
                            + " This report uses the results computed anew; "
                            + ChangedRows.FILE
                            + " has both for each row."))
        .ifPresent(sections::add);
    audit.ifPresent(rows -> sections.add(ExactSection.of(rows, search)));
    if (Files.exists(outputs.path(AuditFile.UNFINISHED))) {
      warnings.accept(
          "an audit was interrupted, and the report lacks its rows; the same 'evolv analyze --exact"
              + " N' resumes it");
    }
    read(DerivedTable.BEST_PATHS, "--best-paths", "best-paths")
        .map(rows -> rows.stream().map(row -> BestPathRow.of(row, search.settings())).toList())
        .ifPresent(paths -> sections.add(BestPathsSection.of(paths, order, search)));
    DerivedTable.CORNERS.read(
        outputs.path(DerivedTable.CORNERS.file()),
        search,
        why -> warnings.accept(why + "; 'evolv analyze --best-paths N' writes this run's own"));
    Path scores = outputs.path(ComparisonSection.FOLDER).resolve(Comparison.SCORES);
    if (Files.exists(scores)) {
      Optional<Section> comparison =
          ComparisonSection.of(scores, search, e, leftOut("'evolv compare' writes it anew"));
      comparison.ifPresent(sections::add);
      if (comparison.isEmpty()) {
        outputs.retract(file("comparison"));
      }
    }
    ModelsSection.of(
            outputs.path("models"), search, leftOut("'evolv export' writes this run's own"))
        .ifPresent(sections::add);
    return sections;
  }

  private static String file(String figure) {
    return new Figure(figure, "", "").file();
  }

  private Consumer<String> leftOut(String remedy) {
    return why -> warnings.accept("left out of the report: " + why + "; " + remedy);
  }

  /** A figure of a table that is gone or left out goes too. */
  private Optional<List<Map<String, String>>> read(DerivedTable kind, String flag, String figure)
      throws IOException {
    Optional<Table> table =
        kind.read(
            outputs.path(kind.file()),
            run.whole(),
            leftOut("'evolv analyze " + flag + " N' sets it aside and writes this run's own"));
    if (table.isEmpty()) {
      outputs.retract(file(figure));
    }
    return table.map(own -> kind.standing(own, run));
  }
}
