package org.evolv.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evolv.model.Solution;

/**
 * A run's exact.csv, which only grows. Each simulated solution is saved at once in the journal's
 * folder, and joins the table when the audit ends.
 */
public final class AuditFile {
  /** The rows of an audit that has not ended. */
  public static final String UNFINISHED = RunFolder.JOURNALS + "/" + Derived.AUDIT.file();

  private static final String ERROR = "target_error";
  private static final String EVENTS = "event_budget";
  private static final List<String> COLUMNS =
      Stream.concat(Formats.AUDIT.names().stream(), Stream.of(ERROR, EVENTS, Source.COLUMN))
          .toList();

  /** When a simulation stops: at this error in bits, or at this many events. */
  public record Limits(double error, long events) {
    /** Returns a row's limits. A row of format 1 has none. */
    public static Optional<Limits> of(Map<String, String> row) {
      return Stream.of(ERROR, EVENTS)
              .allMatch(name -> !Table.text(row, name).isEmpty() && Table.isNumber(row, name))
          ? Optional.of(new Limits(Table.number(row, ERROR), (long) Table.number(row, EVENTS)))
          : Optional.empty();
    }

    /** Says how many of an audit's rows had which limits, if they did not all have the same. */
    public static Optional<String> mixture(List<Map<String, String>> rows) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      rows.forEach(
          row ->
              counts.merge(
                  of(row).map(Limits::toString).orElse("limits that are not recorded"),
                  1,
                  Integer::sum));
      List<String> parts = new ArrayList<>();
      counts.forEach((limits, count) -> parts.add(count + " with " + limits));
      return parts.size() > 1 ? Optional.of(String.join(", ", parts)) : Optional.empty();
    }

    @Override
    public String toString() {
      return "--error " + Cells.of(error) + " --events " + events;
    }
  }

  private final Outputs outputs;
  private final Search search;
  private final Limits limits;
  private final SortedMap<Solution, Map<String, String>> table = new TreeMap<>(Search.ORDER);
  private final SortedMap<Solution, Map<String, String>> fresh = new TreeMap<>(Search.ORDER);

  /** Opens the audit, to add rows simulated within these limits. */
  public AuditFile(Outputs outputs, Search search, Limits limits) throws IOException {
    this.outputs = outputs;
    this.search = search;
    this.limits = limits;
    load(Derived.AUDIT.file(), table);
    load(UNFINISHED, fresh);
    if (!fresh.keySet().stream().allMatch(this::isDone)) {
      finish();
    }
  }

  private void load(String name, Map<Solution, Map<String, String>> rows) throws IOException {
    for (Map<String, String> row : Derived.AUDIT.adopt(outputs, name, search)) {
      rows.put(
          search.find(Derived.network(row), (int) Table.number(row, "start")).orElseThrow(), row);
    }
  }

  private Optional<Map<String, String>> row(Solution solution) {
    return Optional.ofNullable(fresh.getOrDefault(solution, table.get(solution)));
  }

  /** Returns whether a solution has a row, under any limits. */
  public boolean has(Solution solution) {
    return row(solution).isPresent();
  }

  /** Returns whether it has one under these limits. */
  public boolean isDone(Solution solution) {
    return row(solution).flatMap(Limits::of).equals(Optional.of(limits));
  }

  /** Saves a solution's row of {@link Formats#AUDIT}. */
  public void add(Solution solution, Map<String, String> simulated) {
    Map<String, String> row = new LinkedHashMap<>(simulated);
    row.put(ERROR, Cells.of(limits.error()));
    row.put(EVENTS, Cells.of(limits.events()));
    row.put(Source.COLUMN, Source.of(search.settings()).toString());
    fresh.put(solution, row);
    outputs.write(UNFINISHED, new Table(COLUMNS, List.copyOf(fresh.values()))::writeTo);
  }

  /**
   * Writes the table, keeping the old one if it has results that are replaced. Returns its rows.
   */
  public List<Map<String, String>> finish() throws IOException {
    String name = Derived.AUDIT.file();
    boolean replaces =
        fresh.entrySet().stream()
            .anyMatch(
                row -> differ(table.getOrDefault(row.getKey(), row.getValue()), row.getValue()));
    table.putAll(fresh);
    List<Map<String, String>> rows = List.copyOf(table.values());
    if (!fresh.isEmpty() || !Files.exists(outputs.path(name))) {
      outputs.write(
          name,
          new Table(COLUMNS, rows)::writeTo,
          old ->
              replaces
                  ? Optional.of(old + " has rows simulated with another --error or --events")
                  : Optional.empty());
    }
    fresh.clear();
    Files.deleteIfExists(outputs.path(UNFINISHED));
    return rows;
  }

  private static boolean differ(Map<String, String> first, Map<String, String> second) {
    return Stream.of("exact_information", "events", "status")
        .anyMatch(column -> !Table.text(first, column).equals(Table.text(second, column)));
  }
}
