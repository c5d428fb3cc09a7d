package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.derived.Audit;
import org.evolv.cli.derived.PathBending;
import org.evolv.cli.options.ConfirmOptions;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.SimulationOptions;
import org.evolv.cli.report.OptionalSections;
import org.evolv.cli.report.Report;
import org.evolv.cli.report.VarianceSection;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Precision;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Statistics, figures and the report, from a finished search. */
@Command(
    description =
        "Write the statistics, figures and report of a finished search, combining its shards.",
    footer = "  evolv analyze run --exact 2 --best-paths 5")
final class AnalyzeCommand implements Callable<Integer> {
  private static final int MAX_PATHS = 10_000;

  private final Console console;

  @CommandLine.Parameters(paramLabel = "DIR", description = "The run folder.")
  private Path path;

  @Option(
      names = "--exact",
      paramLabel = "N",
      description = "Check N solutions per network by exact simulation, which takes seconds each.")
  private int exact;

  @Option(
      names = "--best-paths",
      paramLabel = "N",
      description = "Look for better paths between N pairs of solutions per network.")
  private int bestPaths;

  @Mixin private ConfirmOptions confirming;
  @Mixin private SimulationOptions simulation;
  @Mixin private MachineOptions machine;

  AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (exact < 0 || bestPaths < 0 || bestPaths > MAX_PATHS) {
      throw new BadInput(
          exact < 0
              ? "--exact must not be negative"
              : "--best-paths must be from 0 to " + MAX_PATHS);
    }
    Precision precision = simulation.precision();
    confirming.choice();
    try (RunFolder folder = RunFolder.forAnalysis(path, console::warn)) {
      Evolv engine = machine.engine(folder.settings());
      console.note("Analyzing with the " + engine.kernel() + ".");
      Search search = folder.gather(engine, console);
      checkSize(search);
      Standing run = confirming.applyTo(search, engine, folder.outputs(), console);
      if (exact > 0) {
        new Audit(console, run, engine, precision).reach(exact, folder.outputs());
      }
      if (bestPaths > 0) {
        new PathBending(console, run, engine).reach(bestPaths, folder.outputs());
      }
      analyze(console, path, folder, run, engine);
    }
    return 0;
  }

  static void checkSize(Search search) {
    search
        .settings()
        .networks()
        .forEach(network -> ScoreCommand.checkSize(network, search.solutions(network).size()));
  }

  static Analysis analyze(Console console, Path path, RunFolder folder, Standing run, Evolv engine)
      throws IOException {
    Search search = run.left();
    long began = System.nanoTime();
    Analysis analysis;
    try (Progress progress =
        console.progress("Analysis", "networks", 0, search.settings().networks().size())) {
      analysis = engine.analyze(search.solutions(), progress);
    }
    analysis
        .networks()
        .forEach(
            network ->
                ScoreCommand.warnIfSampled(
                    console, network.network(), network.evolvability().score()));
    VarianceSection.disagreement(analysis.variances()).ifPresent(console::warn);
    Report report =
        new Report(
            run,
            analysis,
            new OptionalSections(folder.outputs(), run, console::warn),
            engine::overnightCells);
    report.trust().forEach(console::note);
    for (NetworkAnalysis found : analysis.networks()) {
      if (!found.isRanked() && !found.solutions().isEmpty()) {
        console.note(
            found.network()
                + " gets no rank and no verdict, since its solutions merge to only "
                + found.evolvability().score().mergedSolutions()
                + ". More --starts may find other optima.");
      }
    }
    report.writeTo(folder.outputs());
    console.note(
        String.format(
            Locale.ROOT,
            "Analyzed in %.1f s. Open %s.",
            (double) (System.nanoTime() - began) / 1e9,
            path.resolve("report.html")));
    report.ranking().writeTo(console.out());
    return analysis;
  }
}
