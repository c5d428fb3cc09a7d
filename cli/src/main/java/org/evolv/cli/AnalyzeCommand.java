package org.evolv.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.evolv.cli.files.BadInput;
import org.evolv.cli.files.RunFolder;
import org.evolv.cli.files.Search;
import org.evolv.cli.report.Extras;
import org.evolv.cli.report.Report;
import org.evolv.internal.analysis.Analysis;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Statistics, figures and the report, from a finished search. */
@Command(
    description =
        "Write the statistics, figures and report of a finished search, gathering its shards.",
    footer = "  evolv analyze run --exact 2 --best-paths 5")
final class AnalyzeCommand implements Callable<Integer> {
  private static final int MAX_PATHS = 10_000;

  private final Console console;

  @CommandLine.Parameters(paramLabel = "DIR", description = "The run folder.")
  private Path path;

  @Option(
      names = "--exact",
      paramLabel = "N",
      description =
          "Audit N solutions a network by exact simulation (seconds each), or add to the audit.")
  private int exact;

  @Option(
      names = "--best-paths",
      paramLabel = "N",
      description = "Bend the paths between N pairs of solutions a network.")
  private int bestPaths;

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
    Kernel kernel = machine.kernel();
    try (Parallel parallel = machine.parallel();
        RunFolder folder = RunFolder.forAnalysis(path, console::warn)) {
      Simulation simulator = simulation.simulation(folder.settings(), parallel);
      console.note("Analyzing with the " + kernel + ".");
      Search search = folder.gather(kernel, parallel);
      checkSize(search);
      if (exact > 0) {
        new Audit(console, search, simulator, simulation.limits()).reach(exact, folder.outputs());
      }
      if (bestPaths > 0) {
        new Bending(console, search, kernel, parallel).reach(bestPaths, folder.outputs());
      }
      analyze(console, path, folder, search, kernel, parallel);
    }
    return 0;
  }

  static void checkSize(Search search) {
    search
        .settings()
        .get(Setting.NETWORKS)
        .forEach(network -> ScoreCommand.checkSize(network, search.solutions(network).size()));
  }

  static void analyze(
      Console console, Path path, RunFolder folder, Search search, Kernel kernel, Parallel parallel)
      throws IOException {
    long began = System.nanoTime();
    Analysis analysis;
    try (Progress progress =
        console.progress(
            "Analysis", "networks", 0, search.settings().get(Setting.NETWORKS).size())) {
      analysis =
          Analysis.of(search.solutions(), kernel, search.settings(), parallel, progress::step);
    }
    analysis
        .networks()
        .forEach(
            network -> ScoreCommand.warnIfSampled(console, network.network(), network.score()));
    Map<Network, Double> e = new HashMap<>();
    analysis.networks().forEach(network -> e.put(network.network(), network.e()));
    Report report =
        new Report(search, analysis, new Extras(folder.outputs(), search, e, console::warn));
    report.writeTo(folder.outputs());
    console.note(
        String.format(
            Locale.ROOT,
            "Analyzed in %.1f s. Open %s.",
            (double) (System.nanoTime() - began) / 1e9,
            path.resolve("report.html")));
    report.ranking().writeTo(console.out());
  }
}
