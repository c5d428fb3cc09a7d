package org.evolv.cli.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evolv.Evolv;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Behaviour;
import org.evolv.model.Optimizer;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;

/**
 * Reads a search back from solutions.csv, for a folder that was passed on without its journals, and
 * refuses a table that its run.toml cannot have led to.
 */
final class SolutionsFile {
  static final String NAME = "solutions.csv";

  /** A double has 15 to 17 digits, and by chance a few less. A shorter one was rounded. */
  private static final int ROUNDED_DIGITS = 11;

  /** What rounding to a spreadsheet's nine digits can take from a result, relative to it. */
  private static final double ROUNDING = 1e-8;

  private final Path file;
  private final RunFile run;
  private final Settings settings;
  private final Evolv engine;
  private final ChangedRows changed;
  private final Map<List<Object>, Long> rowOfStart = new HashMap<>();
  private final Map<List<Object>, Long> rowOfPoint = new HashMap<>();

  private SolutionsFile(Path file, RunFile run, Evolv engine, ChangedRows changed) {
    this.file = file;
    this.run = run;
    this.changed = changed;
    settings = run.settings();
    this.engine = engine;
  }

  /** Reads the table, and notes in {@code changed} each row whose stored results do not return. */
  static Search read(Path file, RunFile run, Evolv engine, ChangedRows changed, Console console)
      throws IOException {
    try {
      return new SolutionsFile(file, run, engine, changed).read(console);
    } catch (BadInput wrong) {
      throw new BadInput(
          wrong.getMessage()
              + ". Restore solutions.csv and run.toml as evolv wrote them, or search again with:"
              + " evolv search --config "
              + file.resolveSibling(RunFile.NAME)
              + " --out "
              + file.getParent());
    }
  }

  private Search read(Console console) throws IOException {
    List<Outcome> solutions = new ArrayList<>();
    long rows =
        settings.networks().stream().mapToLong(each -> run.searched(each, "solutions")).sum();
    try (PointReader reader = console.points(file.toString(), settings);
        Progress progress = console.progress("Evaluation", "solutions", 0, (int) rows)) {
      for (String column : List.of("start", "objective", "evaluations", "stop")) {
        if (!reader.columns().contains(column)) {
          throw new BadInput(file + ": missing column " + column);
        }
      }
      for (List<PointRow> batch = reader.next(1024); !batch.isEmpty(); batch = reader.next(1024)) {
        for (PointRow point : batch) {
          solutions.add(solution(point));
          progress.step();
        }
      }
    }
    solutions.sort(Search.order(settings));
    Map<Wiring, Long> evaluations =
        settings.networks().stream()
            .collect(
                Collectors.toMap(
                    network -> network, network -> run.searched(network, "evaluations")));
    Search search =
        new Search(
            settings,
            solutions,
            evaluations,
            run.best(),
            Start.read(file.resolveSibling(Start.FILE), settings, evaluations),
            run.provenance());
    Catalog.of(settings)
        .members()
        .forEach(network -> checkCount(network, search.solutions(network).size()));
    run.checkSource();
    return search;
  }

  private void checkCount(Wiring network, int rows) {
    long found = settings.networks().contains(network) ? run.searched(network, "solutions") : 0;
    if (rows != found) {
      throw new BadInput(
          file
              + " has "
              + rows
              + " solutions of "
              + network
              + ", but the run found "
              + found
              + " ('evolv score' takes any choice of rows)");
    }
  }

  private Outcome solution(PointRow point) {
    String word = Table.text(point.cells(), "stop");
    boolean simplex = settings.get(Setting.OPTIMIZER) == Optimizer.SIMPLEX;
    boolean folds = !simplex || !settings.steering().bounds().isEmpty();
    Stop stop =
        Start.stop(word)
            .filter(why -> (why != Stop.FOLD || folds) && (why != Stop.STALLED || !simplex))
            .orElseThrow(
                () ->
                    new BadInput(
                        point.where()
                            + ": stop must be converged"
                            + (folds ? ", fold" : "")
                            + (simplex ? "" : ", stalled")
                            + " or budget, but is "
                            + BadInput.quote(word)));
    Outcome solution =
        engine.outcome(
            new EndPoint(
                point.parameters(), count(point, "start"), count(point, "evaluations"), stop));
    if (solution.response().status() != Behaviour.Status.OK) {
      throw new BadInput(
          point.where()
              + ": these parameters have no results ("
              + Cells.of(solution.response().status())
              + ")");
    }
    checkOnce(point, solution);
    checkObjective(point, solution.response());
    if (solution.fit().isPresent()) {
      checkFloor(point, "fidelity", solution.fit().get().fidelity(), Setting.FIDELITY);
    } else {
      checkFloor(
          point,
          solution.guarded().isPresent() ? "guarded_information" : "information",
          solution.claim(),
          Setting.THRESHOLD);
    }
    checkFloor(point, "min_count", solution.response().minCount(), Setting.MIN_COUNT);
    checkEffort(point, solution);
    changed.compare(point, solution);
    return solution;
  }

  private static int count(PointRow point, String column) {
    double value = point.number(column);
    if (value < 1 || value != (int) value) {
      throw new BadInput(point.where() + ": " + column + " must be a whole number from 1");
    }
    return (int) value;
  }

  private void checkOnce(PointRow point, Outcome solution) {
    Long earlier = rowOfStart.put(List.of(point.network(), solution.start()), point.row());
    if (earlier != null) {
      throw new BadInput(
          point.where()
              + ": start "
              + solution.start()
              + " of "
              + point.network()
              + " is there twice, also in row "
              + earlier);
    }
    earlier = rowOfPoint.put(List.of(point.network(), point.parameters()), point.row());
    if (earlier != null && startsDiffer()) {
      throw new BadInput(point.where() + ": the parameters are a copy of those in row " + earlier);
    }
  }

  private boolean startsDiffer() {
    // Starts that climb a gradient can all reach one corner of their bounds.
    return settings.steering().equals(Steering.NONE)
        && Setting.all().stream()
            .anyMatch(
                key -> settings.get(key) instanceof Range range && range.low() < range.high());
  }

  private void checkObjective(PointRow point, Behaviour response) {
    if (Math.abs(response.objective() - point.number("objective")) <= ChangedRows.AGREEMENT_BITS
        || response.onFold()
        || ChangedRows.isOnFold(point)
        || hasOtherStatesByAnotherVersion(point, response)) {
      return;
    }
    int digits =
        Arrays.stream(point.parameters().toArray())
            .mapToInt(value -> new BigDecimal(Cells.of(value)).stripTrailingZeros().precision())
            .min()
            .orElseThrow();
    throw new BadInput(
        point.where()
            + ": under the run's settings these parameters do not give this objective"
            + (digits <= ROUNDED_DIGITS
                ? "; some have only "
                    + digits
                    + " digits, as when a spreadsheet saves what it shows"
                : ""));
  }

  /** Another version may count a point's states otherwise, even where neither sees a fold. */
  private boolean hasOtherStatesByAnotherVersion(PointRow point, Behaviour response) {
    return point.cells().containsKey("bistable_states")
        && point.number("bistable_states") != response.bistableStates()
        && run.versions().stream().anyMatch(SearchVersions::countsOtherStates);
  }

  /** The stored value decides, since on a fold the one computed anew may fall short. */
  private void checkFloor(PointRow point, String column, double anew, Setting<Double> floor) {
    double value = point.cells().containsKey(column) ? point.number(column) : anew;
    if (value < settings.resolved(point.network()).get(floor) * (1 - ROUNDING)) {
      throw contradiction(point, column + " is " + Cells.of(value), floor);
    }
  }

  private void checkEffort(PointRow point, Outcome solution) {
    long budget = settings.resolved(point.network()).get(Setting.BUDGET);
    // A simplex ends the step in which its budget runs out: two trials and a shrink at most.
    int overshoot = point.network().parameterNames().size() + 1;
    String took = "the start took " + solution.evaluations() + " evaluations";
    if (solution.start() > settings.get(Setting.STARTS)) {
      throw contradiction(point, "this is start " + solution.start(), Setting.STARTS);
    } else if (solution.evaluations()
        > (settings.get(Setting.RESTARTS) + 1) * (budget + overshoot)) {
      throw contradiction(point, took, Setting.BUDGET);
    } else if (solution.stop() == Stop.BUDGET && solution.evaluations() < budget) {
      throw contradiction(point, took + " and stopped for its budget", Setting.BUDGET);
    }
  }

  private BadInput contradiction(PointRow point, String fact, Setting<?> setting) {
    return new BadInput(
        point.where()
            + ": "
            + fact
            + ", but run.toml has "
            + setting.key()
            + " = "
            + SettingsFile.spell(settings.resolved(point.network()), setting));
  }
}
