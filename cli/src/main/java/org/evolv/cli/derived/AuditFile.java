package org.evolv.cli.derived;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.model.Precision;
import org.evolv.results.ExactResponse;
import org.evolv.results.Outcome;

/**
 * A run's exact.csv, which only grows. Each simulated solution is saved at once in the journal's
 * folder, and joins the table when the audit ends.
 */
public final class AuditFile {
  /** The rows of an audit that has not ended. */
  public static final String UNFINISHED = RunFolder.JOURNALS + "/" + DerivedTable.AUDIT.file();

  private final List<String> columns;
  private final Outputs outputs;
  private final Search search;
  private final Precision precision;
  private final SortedMap<Outcome, Map<String, String>> table;
  private final SortedMap<Outcome, Map<String, String>> fresh;

  /** Opens the audit, to add rows simulated to this precision. */
  public AuditFile(Outputs outputs, Search search, Precision precision) throws IOException {
    this.outputs = outputs;
    this.search = search;
    this.precision = precision;
    columns =
        Stream.concat(
                search.columns().audit().names().stream(),
                Stream.of(AuditRow.ERROR, AuditRow.EVENTS, RunFingerprint.COLUMN))
            .toList();
    table = new TreeMap<>(Search.order(search.settings()));
    fresh = new TreeMap<>(Search.order(search.settings()));
    load(DerivedTable.AUDIT.file(), table);
    load(UNFINISHED, fresh);
    if (!fresh.keySet().stream().allMatch(this::isDone)) {
      finish();
    }
  }

  private void load(String name, Map<Outcome, Map<String, String>> rows) throws IOException {
    for (Map<String, String> row : DerivedTable.AUDIT.adopt(outputs, name, search)) {
      rows.put(
          search
              .find(Table.network(row, search.settings()), (int) Table.number(row, "start"))
              .orElseThrow(),
          row);
    }
  }

  private Optional<Map<String, String>> row(Outcome solution) {
    return Optional.ofNullable(fresh.getOrDefault(solution, table.get(solution)));
  }

  /** Returns whether a solution has a row, at any precision. */
  public boolean has(Outcome solution) {
    return row(solution).isPresent();
  }

  /** Returns whether it has one at this precision. */
  public boolean isDone(Outcome solution) {
    return row(solution).flatMap(AuditRow::precision).equals(Optional.of(precision));
  }

  /** Saves a solution's exact response. */
  public void add(Outcome solution, ExactResponse exact) {
    Map<String, String> row = search.columns().audit().row(Map.entry(solution, exact));
    row.put(AuditRow.ERROR, Cells.of(precision.error()));
    row.put(AuditRow.EVENTS, Cells.of(precision.events()));
    row.put(RunFingerprint.COLUMN, RunFingerprint.of(search.settings()).toString());
    fresh.put(solution, row);
    outputs.write(UNFINISHED, new Table(columns, List.copyOf(fresh.values()))::writeTo);
  }

  /**
   * Writes the table, keeping the old one if it has results that are replaced. Returns its rows.
   */
  public List<AuditRow> finish() throws IOException {
    String name = DerivedTable.AUDIT.file();
    boolean replaces =
        fresh.entrySet().stream()
            .anyMatch(
                row -> differ(table.getOrDefault(row.getKey(), row.getValue()), row.getValue()));
    table.putAll(fresh);
    List<Map<String, String>> rows = List.copyOf(table.values());
    if (!fresh.isEmpty() || !Files.exists(outputs.path(name))) {
      outputs.write(
          name,
          new Table(columns, rows)::writeTo,
          old ->
              replaces
                  ? Optional.of(old + " has rows simulated with another --error or --events")
                  : Optional.empty());
    }
    fresh.clear();
    Files.deleteIfExists(outputs.path(UNFINISHED));
    return rows.stream().map(row -> AuditRow.of(row, search.settings())).toList();
  }

  private static boolean differ(Map<String, String> first, Map<String, String> second) {
    return Stream.of("exact_information", "events", "status")
        .anyMatch(column -> !Table.text(first, column).equals(Table.text(second, column)));
  }
}
