package org.evolv.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.options.SolutionOptions;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Behaviour;
import org.evolv.model.Sample;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The evolvability of each network in a table of solutions. */
@Command(
    description =
        "Print the evolvability E of each network in a table of solutions. Without a function"
            + " column, the functions are computed.",
    footer = "  evolv score run/solutions.csv")
final class ScoreCommand implements Callable<Integer> {
  private static final int BATCH = 1024;

  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "FILE.csv",
      description = "The solutions, or - for standard input.")
  private String file;

  @Mixin private SolutionOptions threshold;
  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  ScoreCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = threshold.applyTo(model.settings(console, file), console);
    Evolv engine = machine.engine(settings);
    Map<Wiring, Score> scores = engine.scores(read(settings, MachineOptions.responses(engine)));
    scores.forEach((network, score) -> warnIfSampled(console, network, score));
    scores.forEach(this::warnIfEmpty);
    new Columns<Map.Entry<Wiring, Score>>()
        .add("network", Map.Entry::getKey)
        .add(RunColumns.SCORE, Map.Entry::getValue)
        .table(List.copyOf(scores.entrySet()))
        .writeTo(console.out());
    return 0;
  }

  private List<Sample> read(Settings settings, Function<PointRow, Behaviour> evaluate)
      throws IOException {
    Map<Wiring, List<Sample>> samples = new LinkedHashMap<>();
    Shortfall information = new Shortfall("information", Setting.THRESHOLD, settings);
    Shortfall copies = new Shortfall("lowest count", Setting.MIN_COUNT, settings);
    List<String> lacking = new ArrayList<>();
    try (PointReader reader = console.points(file, settings)) {
      for (List<PointRow> batch = reader.next(BATCH);
          !batch.isEmpty();
          batch = reader.next(BATCH)) {
        List<Behaviour> responses = machine.map(batch, evaluate);
        for (int i = 0; i < batch.size(); i++) {
          PointRow point = batch.get(i);
          Behaviour response = responses.get(i);
          if (response.status() != Behaviour.Status.OK) {
            lacking.add(point.where());
            continue;
          }
          List<Sample> own = samples.computeIfAbsent(point.network(), network -> new ArrayList<>());
          checkSize(point.network(), own.size() + 1);
          information.check(point, response.information());
          copies.check(point, response.minCount());
          own.add(new Sample(point.parameters(), point.function().orElseGet(response::ranks)));
        }
      }
    }
    if (!lacking.isEmpty()) {
      console.warn(
          lacking.get(0)
              + ": this row"
              + (lacking.size() == 1 ? " has" : " and " + (lacking.size() - 1) + " more have")
              + " no results and so no function; such rows are left out, and 'evolv evaluate' says"
              + " why");
    }
    information.warn(console);
    copies.warn(console);
    samples.forEach(this::warnIfIndirect);
    return samples.values().stream().flatMap(List::stream).toList();
  }

  private void warnIfIndirect(Wiring network, List<Sample> samples) {
    Set<List<Integer>> direct = Set.copyOf(network.directFunctions());
    long others = samples.stream().filter(sample -> !direct.contains(sample.function())).count();
    if (others > 0 && !direct.isEmpty()) {
      console.warn(
          network
              + " cannot perform the function in "
              + others
              + " of its rows; they are scored as given");
    }
  }

  private void warnIfEmpty(Wiring network, Score score) {
    if (score.evolvability().isEmpty()) {
      console.warn(
          "E of "
              + network
              + " is empty: it takes 3 solutions, and "
              + (score.unmerged().isEmpty()
                  ? "the table has " + score.solutions()
                  : "merging leaves " + score.mergedSolutions() + " of " + score.solutions()));
    }
  }

  static void checkSize(Wiring network, int solutions) {
    if (solutions > Score.MAX_SOLUTIONS) {
      throw new BadInput(
          network
              + " has more than the limit of "
              + Score.MAX_SOLUTIONS
              + " solutions per network; score a subset of them");
    }
  }

  static void warnIfSampled(Console console, Wiring network, Score score) {
    if (score.unmergedPairsSampled()) {
      console.warn(
          network
              + " has over "
              + Score.MAX_PAIRS
              + " pairs of solutions, so "
              + (score.pairsSampled() ? "its statistics use" : "E_unmerged uses")
              + " a sample of that many");
    }
  }

  /** Counts the rows that a search would not have kept as solutions. */
  private static final class Shortfall {
    private final String quantity;
    private final Setting<Double> setting;
    private final Settings settings;
    private double least;
    private long count;
    private String first = "";

    Shortfall(String quantity, Setting<Double> setting, Settings settings) {
      this.quantity = quantity;
      this.setting = setting;
      this.settings = settings;
    }

    void check(PointRow point, double value) {
      double own = settings.resolved(point.network()).get(setting);
      if (value < own && count++ == 0) {
        least = own;
        first = point.where();
      }
    }

    void warn(Console console) {
      if (count > 0) {
        console.warn(
            first
                + ": the "
                + quantity
                + " is below "
                + setting.key()
                + " = "
                + Cells.of(least)
                + (count == 1 ? " in this row" : " in this row and " + (count - 1) + " more")
                + "; such rows count as solutions here, so remove them to score as a search does");
      }
    }
  }
}
