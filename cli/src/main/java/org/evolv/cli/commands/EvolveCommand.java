package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evolv.Evolution;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.evolution.Ancestors;
import org.evolv.cli.evolution.ExperimentFile;
import org.evolv.cli.evolution.ExperimentFolder;
import org.evolv.cli.evolution.ExperimentResults;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.TargetOptions;
import org.evolv.cli.run.FinishedRun;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.Shard;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Experiment;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs, resumes or extends an experiment in evolution. */
@Command(
    description =
        "Let populations evolve from a run's solutions, each toward another of the run's functions;"
            + " the same command resumes after an interruption.",
    footer = {
      "  evolv evolve run",
      "  evolv evolve run --target NOR --population 1000",
      "  evolv evolve run --drift"
    })
final class EvolveCommand implements Callable<Integer> {
  private static final Experiment USUAL = Experiment.DEFAULT;

  private final Console console;

  @CommandLine.Parameters(paramLabel = "DIR", description = "The run folder.")
  private Path path;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results (default: one inside the run, named after the flags).")
  private @Nullable Path out;

  @Option(
      names = "--drift",
      description = "Keep selecting on the run's own objective, with no target.")
  private boolean drift;

  @Mixin private TargetOptions target;

  @Option(
      names = "--fidelity",
      paramLabel = "X",
      description = "Fidelity at which a target is reached (default: the run's, usually 0.75).")
  private @Nullable Double fidelity;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Population size, up to 1e9 (default: 100).")
  private double population = USUAL.population();

  @Option(
      names = "--mutations",
      paramLabel = "N",
      description = "Most mutations per lineage (default: 20000).")
  private double mutations = USUAL.mutations();

  @Option(
      names = "--step",
      paramLabel = "X",
      description = "Standard deviation of a mutation, in natural logarithms (default: 0.5).")
  private double step = USUAL.step();

  @Option(
      names = "--lineages",
      paramLabel = "N",
      description = "Lineages per network (default: 200). A larger number extends an experiment.")
  private @Nullable Double lineages;

  @Option(names = "--seed", paramLabel = "N", description = "Random seed (default: 1).")
  private long seed = USUAL.seed();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only shard I of N, counted from 1; the command without it combines them.")
  private String shardText = "1/1";

  @Mixin private MachineOptions machine;

  EvolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Shard shard = Shard.parse(shardText);
    FinishedRun run = new FinishedRun(path, console);
    Experiment wanted = experiment(run.settings());
    Evolv engine = machine.engine(run.settings());
    Ancestors ancestors = Ancestors.of(path, run, engine, console);
    noteWhoIsLeftOut(
        ancestors, engine.evolution(ancestors.search().solutions(), wanted).networks());
    Path results =
        out != null ? out : path.resolve(ExperimentFile.folderName(wanted, run.settings()));
    try (ExperimentFolder folder =
        new ExperimentFolder(results, ancestors, wanted, lineages != null, shard, console)) {
      Evolution evolution = engine.evolution(ancestors.search().solutions(), folder.experiment());
      console.note(
          "Evolving on "
              + Text.count(machine.threads(), "thread")
              + " with the "
              + engine.kernel()
              + ".");
      folder.evolve(evolution, Provenance.of(engine.kernelChoice()));
      if (!shard.equals(Shard.WHOLE)) {
        console.note(
            "Shard " + shard + " is finished. When all are, repeat the command without --shard.");
        return 0;
      }
      ExperimentResults found =
          new ExperimentResults(folder, ancestors, engine, evolution, machine::map);
      found.write();
      found.summary().forEach(console::note);
      console.note("Open " + results.resolve(ExperimentResults.PAGE) + ".");
      found.networks().writeTo(console.out());
    }
    return 0;
  }

  private Experiment experiment(Settings run) {
    if (drift && (target.isGiven() || fidelity != null)) {
      throw new BadInput(
          "--drift has no target, so it takes no "
              + (target.isGiven() ? "--target" : "--fidelity")
              + "; leave one out");
    }
    // A lineage's target is its own, and always has the guard.
    Settings aimed =
        target.applyTo(run.with(Setting.TARGET, Target.NONE).with(Setting.GUARD, true));
    try {
      return new Experiment(
          whole("--population", population),
          whole("--mutations", mutations),
          step,
          lineages == null ? USUAL.lineages() : whole("--lineages", lineages),
          seed,
          drift,
          aimed.get(Setting.TARGET),
          fidelity == null ? run.get(Setting.FIDELITY) : fidelity);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput("--" + wrong.getMessage());
    }
  }

  /** Counts are read as doubles, since biologists write a population as 1e6. */
  private static int whole(String flag, double value) {
    if (value != (int) value) {
      throw new BadInput(flag + " must be a whole number of at most 1e9, but is " + value);
    }
    return (int) value;
  }

  private void noteWhoIsLeftOut(Ancestors ancestors, List<Wiring> taking) {
    List<String> reasons =
        ancestors.search().settings().networks().stream()
            .filter(network -> !taking.contains(network))
            .map(ancestors::whyLeftOut)
            .toList();
    if (taking.isEmpty()) {
      throw new BadInput(
          "nothing in "
              + path
              + " can evolve. "
              + reasons.get(0)
              + (reasons.size() > 1 ? ". So are the others" : ""));
    }
    reasons.forEach(console::warn);
  }
}
