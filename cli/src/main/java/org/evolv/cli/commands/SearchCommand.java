package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.evolv.Evolv;
import org.evolv.KernelChoice;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.options.CircuitOptions;
import org.evolv.cli.options.GuardOptions;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.options.SolutionOptions;
import org.evolv.cli.options.SteeringOptions;
import org.evolv.cli.options.TargetOptions;
import org.evolv.cli.run.Advice;
import org.evolv.cli.run.JournalWriter;
import org.evolv.cli.run.OpenStarts;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Shard;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs, resumes or extends a search. */
@Command(
    description =
        "Search the networks or circuits for solutions; the same command resumes after an"
            + " interruption.",
    footer = "  evolv search --networks C-A-B-C,A+A-B+C --starts 100 --out small")
class SearchCommand implements Callable<Integer> {
  final Console console;

  @Option(names = "--out", paramLabel = "DIR", description = "Run folder (default: run).")
  Path out = Path.of("run");

  @Option(names = "--seed", paramLabel = "N", description = "Random seed (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts per network (default: 600). A larger number extends a run.")
  private @Nullable Long starts;

  @Option(
      names = "--networks",
      paramLabel = "NAME",
      split = ",",
      description = "Networks to search (default: all 24).")
  private @Nullable List<String> networks;

  @Option(
      names = "--min-count",
      paramLabel = "X",
      description = "Require at least X copies of every gene under every input.")
  private @Nullable Double minCount;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only shard I of N, counted from 1; 'evolv analyze' combines them.")
  private String shardText = "1/1";

  @Mixin private GuardOptions guard;
  @Mixin private TargetOptions target;
  @Mixin private SteeringOptions steering;
  @Mixin private SolutionOptions solutions;
  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  SearchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ModelOptions.SettingsAndStarts given = model.read(console);
    Settings settings = solutions.applyTo(target.applyTo(guard.applyTo(given.settings())), console);
    if (networks != null && !Catalog.of(settings).allowsAChoice()) {
      throw new BadInput(
          "--networks chooses among the paper's networks, and a run of circuits has none; leave one"
              + " out");
    }
    settings = ModelOptions.flag(settings, Setting.SEED, seed);
    settings = ModelOptions.flag(settings, Setting.STARTS, starts);
    settings = ModelOptions.flag(settings, Setting.NETWORKS, networks);
    settings = ModelOptions.flag(settings, Setting.MIN_COUNT, minCount);
    settings = RunFolder.keepingItsObjective(out, settings, console::note);
    settings = steering.applyTo(settings, given.startsTable(), starts != null, console);
    Shard shard = Shard.parse(shardText);
    CircuitOptions.announce(settings, console);
    Evolv engine = machine.engine(settings);
    KernelChoice kernel = engine.kernelChoice();
    if (kernel.vectorBits() > 0 && MachineOptions.areFew(settings)) {
      engine = engine.withScalarKernel();
      kernel = new KernelChoice(0, "it is the faster one for so few starts", kernel.fused());
    }
    search(settings, shard, engine, kernel);
    return 0;
  }

  private void search(Settings settings, Shard shard, Evolv engine, KernelChoice kernel)
      throws IOException {
    try (RunFolder folder = RunFolder.forSearch(out, settings, shard, console::warn)) {
      if (settings.get(Setting.STARTS) > Score.MAX_SOLUTIONS) {
        console.warn(
            "50 to 90% of starts become solutions, and the analysis refuses more than "
                + Score.MAX_SOLUTIONS
                + " solutions per network");
      }
      console.note(
          "Searching on "
              + machine.threads()
              + (machine.threads() == 1 ? " thread" : " threads")
              + " with the "
              + kernel
              + ".");
      folder.search(
          Provenance.of(kernel), (starts, journal) -> climb(console, engine, starts, journal));
      if (shard.equals(Shard.WHOLE)) {
        Search search = folder.gather(engine, console);
        console.note(
            "Wrote "
                + search.solutions().size()
                + " solutions to "
                + out.resolve("solutions.csv")
                + ".");
        settings.networks().forEach(network -> Advice.on(network, search).ifPresent(console::warn));
        afterSearch(folder, search, engine);
      } else {
        console.note("Shard " + shard + " is finished. When all are, run: evolv analyze " + out);
      }
    }
  }

  /** Goes on with a whole search, while its folder is still locked. */
  void afterSearch(RunFolder folder, Search search, Evolv engine) throws IOException {}

  static void climb(Console console, Evolv engine, OpenStarts starts, JournalWriter journal) {
    int finished = starts.finished();
    if (finished > 0) {
      console.note(
          "Resuming: " + finished + " starts are finished, and " + starts.count() + " remain.");
    }
    AtomicLong evaluations = new AtomicLong();
    double seconds;
    try (Progress progress =
        console.progress("Search", "starts", finished, finished + starts.count()).resumable()) {
      engine.search(
          starts::contains,
          end -> {
            journal.append(end);
            evaluations.addAndGet(end.evaluations());
          },
          progress);
      seconds = progress.seconds();
    }
    console.note(
        String.format(
            Locale.ROOT,
            "Searched %d starts with %d evaluations in %.1f s.",
            starts.count(),
            evaluations.get(),
            seconds));
  }
}
