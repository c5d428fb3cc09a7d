package org.evolv.cli.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.Fit;
import org.evolv.results.Guarded;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;

/**
 * How one start ended, whether or not in a solution: a row of starts.csv.
 *
 * @param objective NaN at an end point without results, as is the information
 */
public record Start(
    Wiring network,
    int start,
    double objective,
    double information,
    int evaluations,
    Stop stop,
    boolean solution,
    Optional<Guarded> guarded) {
  static final String FILE = "starts.csv";

  private static final Columns<Start> COLUMNS =
      new Columns<Start>()
          .add("network", Start::network)
          .add("start", Start::start)
          .add("objective", Start::objective)
          .add("information", Start::information)
          .add("evaluations", Start::evaluations)
          .add("stop", Start::stop)
          .add("solution", Start::solution);

  static Start of(Outcome end, boolean solution) {
    return new Start(
        end.network(),
        end.start(),
        end.response().objective(),
        end.response().information(),
        end.evaluations(),
        end.stop(),
        solution,
        end.guarded());
  }

  /** As {@link Outcome#claim}. */
  public double claim() {
    return guarded.map(Guarded::information).orElse(information);
  }

  /** As {@link Outcome#climbed}. */
  public double climbed() {
    return guarded.map(Guarded::climbed).orElse(objective);
  }

  /** As {@link Outcome#fit}. */
  public Optional<Fit> fit() {
    return guarded.flatMap(Guarded::fit);
  }

  static Columns<Start> columns(Settings settings) {
    return new RunColumns(settings).withGuard(COLUMNS, Start::guarded);
  }

  private static Optional<Fit> fit(Map<String, String> row, Settings settings) {
    return settings.get(Setting.TARGET).isNone()
        ? Optional.empty()
        : Optional.of(
            new Fit(
                Table.number(row, "fidelity"),
                Table.number(row, "mismatch"),
                Table.number(row, "target_objective"),
                (int) Table.number(row, "weakest_lower"),
                (int) Table.number(row, "weakest_higher")));
  }

  /** Returns the reason that a word names. */
  static Optional<Stop> stop(String word) {
    return Arrays.stream(Stop.values()).filter(stop -> Cells.of(stop).equals(word)).findFirst();
  }

  /**
   * Reads a table back, or gives none unless it has each network's starts with the evaluations that
   * they spent.
   */
  static List<Start> read(Path file, Settings settings, Map<Wiring, Long> evaluations) {
    try {
      List<Start> starts =
          Table.readOther(file, columns(settings).names().toArray(String[]::new)).rows().stream()
              .map(
                  row ->
                      new Start(
                          Table.network(row, settings),
                          (int) Table.number(row, "start"),
                          Table.number(row, "objective"),
                          Table.number(row, "information"),
                          (int) Table.number(row, "evaluations"),
                          stop(Table.text(row, "stop")).orElseThrow(IllegalArgumentException::new),
                          Table.flag(row, "solution").orElse(false),
                          settings.get(Setting.GUARD)
                              ? Optional.of(
                                  new Guarded(
                                      Table.number(row, "guarded_information"),
                                      Table.number(row, "doubt"),
                                      Table.number(row, "guarded_objective"),
                                      fit(row, settings)))
                              : Optional.empty()))
              .toList();
      return starts.stream()
              .collect(
                  Collectors.groupingBy(Start::network, Collectors.summingLong(Start::evaluations)))
              .equals(evaluations)
          ? starts
          : List.of();
    } catch (BadInput | IllegalArgumentException missingOrDamaged) {
      return List.of();
    }
  }
}
