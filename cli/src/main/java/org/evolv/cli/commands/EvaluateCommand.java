package org.evolv.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.evolv.Evolv;
import org.evolv.cli.console.Annotator;
import org.evolv.cli.console.Console;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.options.GuardOptions;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.options.TargetOptions;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The response of each row of a table. */
@Command(
    description =
        "Print the response of each row of a table with a network and the 15 parameters, or with a"
            + " circuit's parameters.",
    footer = "  evolv evaluate examples/points.csv")
final class EvaluateCommand implements Callable<Integer> {
  private final Console console;
  private final Map<Behaviour.Status, Long> lacking = new ConcurrentSkipListMap<>();

  @CommandLine.Parameters(
      paramLabel = "FILE.csv",
      description = "The points, or - for standard input.")
  private String file;

  @Option(
      names = "--states",
      description = "Print a row for each input and stable state, with every gene's level.")
  private boolean states;

  @Option(
      names = "--gradient",
      description =
          "Add d_<parameter>, the objective's gradient with respect to the natural logarithms; with"
              + " --guard or --target, that objective's.")
  private boolean gradient;

  @Mixin private GuardOptions guard;
  @Mixin private TargetOptions target;
  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (states && (gradient || guard.isAsked() || target.isGiven())) {
      throw new BadInput(
          (gradient ? "--gradient" : guard.isAsked() ? "--guard" : "--target")
              + " adds columns for a whole point, but --states gives a row per stable state; leave"
              + " one out");
    }
    Settings settings = target.applyTo(guard.applyTo(model.settings(console, file)));
    boolean guarded =
        (settings.isGiven(Setting.GUARD) || !settings.get(Setting.TARGET).isNone())
            && settings.get(Setting.GUARD);
    Function<PointRow, Evolv> engines = MachineOptions.engines(machine.engine(settings));
    Function<PointRow, Behaviour> responses =
        point -> engines.apply(point).evaluate(point.parameters());
    RunColumns columns = new RunColumns(settings);
    Columns<RunColumns.Evaluated> whole = columns.evaluated(guarded, gradient);
    Columns<RunColumns.State> each = columns.state();

    Annotator annotator;
    if (states) {
      annotator =
          new Annotator(
              console,
              settings,
              each.names(),
              point -> states(point, responses.apply(point)).stream().map(each::cells).toList());
    } else {
      annotator =
          new Annotator(
              console,
              settings,
              whole.names(),
              point -> List.of(whole.cells(evaluate(engines.apply(point), point, guarded))));
    }
    annotator.inPieces(file, machine.threads());
    lacking.forEach(
        (status, points) ->
            console.warn(
                "at "
                    + Text.count(points, "point")
                    + " "
                    + RunColumns.cause(status)
                    + ", so rows are missing; without --states, the column status names the"
                    + " points"));
    return 0;
  }

  private RunColumns.Evaluated evaluate(Evolv engine, PointRow row, boolean guarded) {
    ParameterSet point = row.parameters();
    return new RunColumns.Evaluated(
        row.network(),
        engine.evaluate(point),
        guarded ? Optional.of(engine.guarded(point)) : Optional.empty(),
        !gradient ? List.of() : guarded ? engine.guardedGradient(point) : engine.gradient(point));
  }

  private List<RunColumns.State> states(PointRow point, Behaviour response) {
    if (response.status() != Behaviour.Status.OK) {
      lacking.merge(response.status(), 1L, Long::sum);
    }
    List<List<Mode>> modes = RunColumns.hasCounts(response) ? response.modes() : List.of();
    List<RunColumns.State> all = new ArrayList<>();
    for (int input = 1; input <= modes.size(); input++) {
      for (int state = 1; state <= modes.get(input - 1).size(); state++) {
        all.add(new RunColumns.State(point.network(), response, input, state));
      }
    }
    return all;
  }
}
