package org.evolv.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.evolv.Evolv;
import org.evolv.cli.console.Annotator;
import org.evolv.cli.console.Console;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.options.SimulationOptions;
import org.evolv.cli.options.TargetOptions;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Behaviour;
import org.evolv.model.Precision;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.ExactResponse;
import org.evolv.results.SimulatedCells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The exact stochastic response of each row of a table. */
@Command(
    description =
        "Print the exact stochastic response of each row, beside the linear noise approximation's.",
    footer = "  evolv simulate examples/points.csv")
final class SimulateCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "FILE.csv",
      description = "The points, or - for standard input.")
  private String file;

  @Option(names = "--seed", paramLabel = "N", description = "Random seed (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--overnight",
      description =
          "Start cells in the stable states and follow them for 40 lifetimes of the reporter, as"
              + " confirming does.")
  private boolean overnight;

  @Mixin private TargetOptions target;
  @Mixin private SimulationOptions stopping;
  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (overnight && stopping.isGiven()) {
      throw new BadInput(
          "--overnight has a fixed length, so it takes neither --error nor --events");
    }
    if (target.isGiven() && !overnight) {
      throw new BadInput(
          "--target adds the fidelity of an overnight experiment; add --overnight, or leave it"
              + " out");
    }
    // Cells know no guard, so a target goes with any run's settings.
    Settings settings =
        target.applyTo(
            ModelOptions.flag(model.settings(console, file), Setting.SEED, seed)
                .with(Setting.GUARD, true));
    boolean aimed = overnight && !settings.get(Setting.TARGET).isNone();
    Evolv engine = machine.engine(settings);
    Precision precision = stopping.precision();
    Columns<RunColumns.Simulated> columns = new RunColumns(settings).simulated();
    new Annotator(
            console,
            settings,
            Stream.concat(
                    columns.names().stream(),
                    aimed ? RunColumns.SIMULATED_FIDELITY.names().stream() : Stream.empty())
                .toList(),
            point -> {
              Behaviour approximate = engine.evaluate(point.parameters());
              Optional<SimulatedCells> cells =
                  overnight
                      ? Optional.of(engine.overnightCells(point.parameters()))
                      : Optional.empty();
              ExactResponse exact =
                  cells
                      .map(SimulatedCells::response)
                      .orElseGet(() -> engine.simulate(point.parameters(), precision));
              if (exact.status() != ExactResponse.Status.CONVERGED
                  && exact.status() != ExactResponse.Status.FINISHED) {
                console.warn(
                    point.where()
                        + ": "
                        + switch (exact.status()) {
                          case UNMIXED ->
                              "the cells have not mixed, so neither the results nor their error are"
                                  + " valid; a larger --events may help";
                          case NO_STABLE_STATE ->
                              "the point is not simulated, since "
                                  + RunColumns.cause(approximate.status());
                          case TOO_MANY_EVENTS ->
                              "an input needs over 2e8 events, so the point is not simulated to the"
                                  + " end";
                          case TOO_MANY_COPIES -> "too many copies to simulate";
                          default ->
                              "the events ran out before the error reached its target; raise"
                                  + " --events";
                        });
              }
              List<String> row =
                  new ArrayList<>(columns.cells(new RunColumns.Simulated(approximate, exact)));
              cells
                  .flatMap(SimulatedCells::fidelity)
                  .map(RunColumns.SIMULATED_FIDELITY::cells)
                  .ifPresent(row::addAll);
              return List.of(row);
            })
        .rowByRow(file);
    return 0;
  }
}
