package org.evolv.cli.derived;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.results.Outcome;

/**
 * The tables about some of a run's solutions, which outlast the command that wrote them. One counts
 * as the run's own if every row matches its solutions, and no row names another {@link
 * RunFingerprint}.
 */
public enum DerivedTable {
  /** The audit by exact simulation. */
  AUDIT("exact.csv", "start"),

  /** The verdicts of the overnight experiment. */
  CONFIRMED("confirmed.csv", "start"),
  /** The bent paths. */
  BEST_PATHS("best_paths.csv", "from_start", "to_start"),

  /** Their corners. */
  CORNERS("best_path_corners.csv", "from_start", "to_start", "corner");

  private static final Set<String> WORDS =
      Set.of("network", "status", "changes_function", "verdict");

  private final String file;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
  private final List<String> key;

  DerivedTable(String file, String... key) {
    this.file = file;

    this.key = List.of(key);
  }

  private List<String> columns(Search search) {
    return switch (this) {
      case AUDIT -> search.columns().audit().names();
      case CONFIRMED -> search.columns().confirmation().names();
      case BEST_PATHS -> RunColumns.BEST_PATH.names();
      case CORNERS -> search.columns().corner().names();
    };
  }

  /** Returns its name in a run folder. */
  public String file() {
    return file;
  }

  /**
   * Reads a table of this kind, if the file exists and is the search's own.
   *
   * @param why is told the cause if it exists and is not
   */
  public Optional<Table> read(Path table, Search search, Consumer<String> why) {
    if (!Files.exists(table)) {
      return Optional.empty();
    }
    try {
      Table read = Table.readOther(table, columns(search).toArray(String[]::new));
      check(table, read.rows(), search);
      return Optional.of(read);
    } catch (BadInput foreign) {
      why.accept(String.valueOf(foreign.getMessage()));
      return Optional.empty();
    }
  }

  /** Returns the rows of a table of this kind that are about no refuted solution. */
  public List<Map<String, String>> standing(Table table, Standing run) {
    return table.rows().stream()
        .filter(
            row ->
                key.stream()
                    .filter(column -> column.endsWith("start"))
                    .noneMatch(
                        column ->
                            run.isRefuted(
                                Table.network(row, run.whole().settings()),
                                (int) Table.number(row, column))))
        .toList();
  }

  /** Returns the search's own rows, to be added to. Any other file of that name is set aside. */
  List<Map<String, String>> adopt(Outputs outputs, String name, Search search) throws IOException {
    StringBuilder why = new StringBuilder();
    Optional<Table> own = read(outputs.path(name), search, why::append);
    if (!why.isEmpty()) {
      outputs.setAside(name, why.toString());
    }
    return own.map(Table::rows).orElse(List.of());
  }

  private void check(Path table, List<Map<String, String>> rows, Search search) {
    RunFingerprint source = RunFingerprint.of(search.settings());
    List<String> columns = columns(search);
    Set<List<Object>> seen = new HashSet<>();
    boolean confirmed = rows.isEmpty();
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      try {
        String stated = Table.text(row, RunFingerprint.COLUMN);
        if (!stated.isEmpty() && !source.continues(stated)) {
          throw new BadInput("it is from " + BadInput.quote(stated) + ", and this is " + source);
        }
        for (String column : columns) {
          if (!WORDS.contains(column) && !Table.isNumber(row, column)) {
            throw new BadInput(column + " is not a number");
          }
        }
        confirmed |= matches(row, search) || !stated.isEmpty();
        if (!seen.add(
            List.of(
                Table.network(row, search.settings()),
                key.stream().map(name -> Table.number(row, name)).toList()))) {
          throw new BadInput("it repeats an earlier row");
        }
      } catch (BadInput | IllegalArgumentException wrong) {
        throw new BadInput(table + ", row " + (i + 1) + ": " + wrong.getMessage());
      }
    }
    if (!confirmed) {
      throw new BadInput(table + ": no row has the numbers of this run's solutions");
    }
  }

  /** Refuses a row of another run. Returns false if the row cannot show either way. */
  private boolean matches(Map<String, String> row, Search search) {
    Outcome first = solution(row, key.get(0), search);
    if (this == AUDIT) {
      checkParameters(row, first);
      double information = first.response().information();
      require(Table.agrees(row, "information", information) || first.response().onFold(), first);
      return true;
    } else if (this == CONFIRMED) {
      require(
          Table.agrees(row, "claimed_information", first.claim()) || first.response().onFold(),
          first);
      return true;
    }
    Outcome second = solution(row, key.get(1), search);
    if (this == CORNERS) {
      boolean atFirst = Table.number(row, "corner") == 0;
      if (atFirst) {
        checkParameters(row, first);
      }
      return atFirst;
    }
    boolean same = Table.agrees(row, "end_objective", Math.min(first.climbed(), second.climbed()));
    // On a fold the last digit of a parameter, or another evaluator, moves the objective.
    require(same || first.response().onFold() || second.response().onFold(), first);
    return same;
  }

  private static void checkParameters(Map<String, String> row, Outcome solution) {
    for (String name : solution.network().parameterNames()) {
      require(Table.agrees(row, name, solution.parameters().get(name)), solution);
    }
  }

  private static void require(boolean same, Outcome solution) {
    if (!same) {
      throw new BadInput(
          "this run has other numbers for start " + solution.start() + " of " + solution.network());
    }
  }

  private static Outcome solution(Map<String, String> row, String column, Search search) {
    return search
        .find(Table.network(row, search.settings()), (int) Table.number(row, column))
        .orElseThrow(
            () ->
                new BadInput(
                    "start "
                        + Table.text(row, column)
                        + " of "
                        + Table.network(row, search.settings())
                        + " is no solution of this run"));
  }
}
