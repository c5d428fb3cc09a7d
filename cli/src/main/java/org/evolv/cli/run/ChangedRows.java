package org.evolv.cli.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Behaviour;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.Outcome;

/**
 * Sets the results stored in a solutions.csv against those computed anew, and names each row that
 * differs, with the reason.
 */
public final class ChangedRows {
  /** The table's name in a run folder. */
  public static final String FILE = "changed_rows.csv";

  /** A table that was saved again with 15 digits still agrees this well, except on a fold. */
  static final double AGREEMENT_BITS = 1e-6;

  /** On a fold a variance can move by a third while the information stands. */
  private static final double VARIANCE_AGREEMENT = 1e-3;

  private static final String STORED = "stored_";
  private static final int NAMED_IN_A_WARNING = 3;
  private static final List<String> RESULTS =
      List.of("information", "objective", "bistable_states", "on_fold", "function");
  private static final List<String> COLUMNS =
      Stream.of(
              Stream.of("network", "start", "reason"),
              RESULTS.stream().flatMap(name -> Stream.of(STORED + name, name)),
              Stream.of(RunFingerprint.COLUMN))
          .flatMap(names -> names)
          .toList();

  /** Why a row differs. Its name is the table's word for it. */
  private enum Reason {
    FOLD("on a fold, where the last digit of a parameter decides the number of states"),
    TIE("with two means so close that the last digit decides their order"),
    EVALUATION("with another result from the same parameters"),
    PARAMETERS("with other parameters"),
    DROPPED("not meeting the conditions for a solution"),
    ADDED("missing from the stored table");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  private final List<Map<String, String>> rows = new ArrayList<>();
  private final Columns<Behaviour> columns;

  ChangedRows(Settings settings) {
    columns = new RunColumns(settings).response();
  }

  /** Compares a stored table with a search, up to the last start that the table has. */
  static ChangedRows between(Path stored, Search search) {
    ChangedRows changed = new ChangedRows(search.settings());
    Set<Outcome> seen = new TreeSet<>(Search.order(search.settings()));
    int last = 0;
    try (PointReader reader =
        PointReader.open(
            stored.toString(), InputStream.nullInputStream(), search.settings(), warning -> {})) {
      for (List<PointRow> batch = reader.next(1024); !batch.isEmpty(); batch = reader.next(1024)) {
        for (PointRow point : batch) {
          int start = (int) point.number("start");
          last = Math.max(last, start);
          Optional<Outcome> solution = search.find(point.network(), start);
          solution.ifPresent(seen::add);
          solution.ifPresentOrElse(
              found ->
                  changed.compare(point, found, changed.hasOtherVariances(point, found.response())),
              () -> changed.add(point.network(), start, Reason.DROPPED, results(point), Map.of()));
        }
      }
    } catch (IOException | BadInput unreadable) {
      // Such a table is not as evolv wrote it, and is kept for that reason.
      return new ChangedRows(search.settings());
    }
    for (Outcome solution : search.solutions()) {
      if (solution.start() <= last && !seen.contains(solution)) {
        changed.add(
            solution.network(),
            solution.start(),
            Reason.ADDED,
            Map.of(),
            changed.columns.row(solution.response()));
      }
    }
    return changed;
  }

  /** Notes a stored row if its results are not the solution's. */
  void compare(PointRow stored, Outcome solution) {
    compare(stored, solution, false);
  }

  private void compare(PointRow stored, Outcome solution, boolean otherVariances) {
    Behaviour response = solution.response();
    Map<String, String> before = results(stored);
    Map<String, String> after = columns.row(response);
    List<String> differing =
        RESULTS.stream()
            .filter(name -> before.containsKey(name) && !same(name, before, after))
            .toList();
    if (differing.isEmpty() && !otherVariances) {
      return;
    }
    Reason reason;
    if (!solution.network().parameterNames().stream()
        .allMatch(name -> Table.agrees(stored.cells(), name, solution.parameters().get(name)))) {
      reason = Reason.PARAMETERS;
    } else if (response.onFold() || isOnFold(stored)) {
      reason = Reason.FOLD;
    } else {
      reason = differing.equals(List.of("function")) ? Reason.TIE : Reason.EVALUATION;
    }
    add(solution.network(), solution.start(), reason, before, after);
  }

  /** It matters only for a table that is about to be replaced, whose variances would be lost. */
  private boolean hasOtherVariances(PointRow stored, Behaviour response) {
    Map<String, String> anew = columns.row(response);
    return anew.keySet().stream()
        .filter(name -> name.startsWith("variance_") && Table.isNumber(stored.cells(), name))
        .anyMatch(
            name ->
                Math.abs(Table.number(stored.cells(), name) / Table.number(anew, name) - 1)
                    > VARIANCE_AGREEMENT);
  }

  static boolean isOnFold(PointRow stored) {
    return Table.flag(stored.cells(), "on_fold").orElse(false);
  }

  private static boolean same(String name, Map<String, String> before, Map<String, String> after) {
    return (name.equals("information") || name.equals("objective"))
        ? Math.abs(Table.number(before, name) - Table.number(after, name)) <= AGREEMENT_BITS
        : Table.text(before, name).equals(Table.text(after, name));
  }

  /** Returns those of a row's results that it has, as evolv spells them. */
  private static Map<String, String> results(PointRow stored) {
    Map<String, String> results = new LinkedHashMap<>();
    Stream.of("information", "objective")
        .filter(stored.cells()::containsKey)
        .forEach(name -> results.put(name, Cells.of(stored.number(name))));
    if (stored.cells().containsKey("bistable_states")) {
      results.put("bistable_states", Cells.of((int) stored.number("bistable_states")));
    }
    Table.flag(stored.cells(), "on_fold").ifPresent(flag -> results.put("on_fold", Cells.of(flag)));
    stored.function().ifPresent(function -> results.put("function", Cells.joined(function, " ")));
    return results;
  }

  private void add(
      Wiring network,
      int start,
      Reason reason,
      Map<String, String> before,
      Map<String, String> after) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("network", network.name());
    row.put("start", Cells.of(start));
    row.put("reason", Cells.of(reason));
    for (String name : RESULTS) {
      row.put(STORED + name, Table.text(before, name));
      row.put(name, Table.text(after, name));
    }
    rows.add(row);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Writes the table, and warns of it. */
  void publish(Outputs outputs, RunFingerprint source, Consumer<String> warnings) {
    rows.forEach(row -> row.put(RunFingerprint.COLUMN, source.toString()));
    Table table = new Table(COLUMNS, rows);
    outputs.write(FILE, table::writeTo);
    warnings.accept(
        describe(table)
            + " The results computed anew are used; "
            + outputs.path(FILE)
            + " has both for "
            + rows.stream()
                .limit(NAMED_IN_A_WARNING)
                .map(row -> Table.text(row, "network") + " start " + Table.text(row, "start"))
                .collect(Collectors.joining(", "))
            + (rows.size() > NAMED_IN_A_WARNING ? " and the others." : "."));
  }

  /** Says how many rows changed, why, and what that does to the count of bistable solutions. */
  public static String describe(Table changed) {
    List<String> parts = new ArrayList<>();
    for (Reason reason : Reason.values()) {
      int count = changed.where("reason", Cells.of(reason)).rows().size();
      if (count > 0) {
        parts.add(count + " " + reason.words);
      }
    }
    return "Computed anew, "
        + (changed.rows().size() == 1 ? "1 row differs" : changed.rows().size() + " rows differ")
        + " from the stored solutions.csv: "
        + String.join("; ", parts)
        + ". Bistable among them: "
        + bistable(changed, STORED)
        + " as stored, "
        + bistable(changed, "")
        + " anew.";
  }

  private static long bistable(Table changed, String prefix) {
    return changed.rows().stream()
        .filter(row -> Table.number(row, prefix + "bistable_states") > 0)
        .count();
  }

  /**
   * Reads a folder's table, if there is one and it is of this search.
   *
   * @param why is told the cause if there is one and it is not
   */
  public static Optional<Table> read(Path folder, Search search, Consumer<String> why) {
    Path file = folder.resolve(FILE);
    try {
      if (!Files.exists(file)) {
        return Optional.empty();
      }
      Table table = Table.readOther(file, COLUMNS.toArray(String[]::new));
      if (table.rows().stream().allMatch(row -> isCurrent(row, search))) {
        return Optional.of(table);
      }
      why.accept(file + ": its results are not those of this run's solutions");
    } catch (BadInput | IllegalArgumentException unreadable) {
      why.accept(String.valueOf(unreadable.getMessage()));
    }
    return Optional.empty();
  }

  private static boolean isCurrent(Map<String, String> row, Search search) {
    return Table.text(row, RunFingerprint.COLUMN)
            .equals(RunFingerprint.of(search.settings()).toString())
        && Table.isNumber(row, STORED + "bistable_states")
        && Table.isNumber(row, "bistable_states")
        && search
            .find(Table.network(row, search.settings()), (int) Table.number(row, "start"))
            .map(found -> hasResults(row, found.response(), search))
            .orElse(Table.text(row, "information").isEmpty());
  }

  private static boolean hasResults(Map<String, String> row, Behaviour response, Search search) {
    Map<String, String> results = search.columns().response().row(response);
    return Table.agrees(row, "information", response.information())
        && same("bistable_states", row, results)
        && same("function", row, results)
        && Table.flag(row, "on_fold").equals(Optional.of(response.onFold()));
  }
}
