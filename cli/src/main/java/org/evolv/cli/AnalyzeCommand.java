package org.evolv.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.cli.files.BadInput;
import org.evolv.cli.files.Formats;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.RunFolder;
import org.evolv.cli.files.Search;
import org.evolv.cli.files.Table;
import org.evolv.cli.report.Extras;
import org.evolv.cli.report.Report;
import org.evolv.internal.analysis.Analysis;
import org.evolv.internal.analysis.BestPath;
import org.evolv.internal.exact.ExactResponse;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Solution;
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
      description = "Audit N solutions a network by exact simulation (seconds each).")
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
        folder.outputs().write(Extras.EXACT, audit(search, simulator)::writeTo);
      }
      if (bestPaths > 0) {
        bend(search, kernel, parallel, folder.outputs());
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
    Report report = new Report(search, analysis, new Extras(path));
    report.writeTo(folder.outputs());
    console.note(
        String.format(
            Locale.ROOT,
            "Analyzed in %.1f s. Open %s.",
            (double) (System.nanoTime() - began) / 1e9,
            path.resolve("report.html")));
    report.ranking().writeTo(console.out());
  }

  private Table audit(Search search, Simulation simulator) {
    List<Solution> picked = new ArrayList<>();
    for (Network network : search.settings().get(Setting.NETWORKS)) {
      List<Solution> solutions = search.solutions(network);
      UniformRandomProvider random =
          Streams.AUDIT.of(search.settings().get(Setting.SEED), network.index(), 0);
      Arrays.stream(Streams.choose(random, solutions.size(), Math.min(exact, solutions.size())))
          .sorted()
          .forEach(i -> picked.add(solutions.get(i)));
    }
    List<Map.Entry<Solution, ExactResponse>> audits = new ArrayList<>();
    try (Progress progress = console.progress("Exact noise", "solutions", 0, picked.size())) {
      for (Solution solution : picked) {
        audits.add(
            Map.entry(
                solution,
                simulator.run(solution.network(), solution.parameters(), solution.response())));
        progress.step();
      }
    }
    return Formats.AUDIT.table(audits);
  }

  private void bend(Search search, Kernel kernel, Parallel parallel, Outputs outputs) {
    List<Network> networks = search.settings().get(Setting.NETWORKS);
    List<BestPath> paths;
    try (Progress progress = console.progress("Best paths", "networks", 0, networks.size())) {
      paths =
          parallel
              .map(
                  networks.size(),
                  n -> {
                    List<BestPath> bent =
                        BestPath.among(
                            networks.get(n),
                            search.solutions(networks.get(n)),
                            bestPaths,
                            kernel,
                            search.settings(),
                            parallel);
                    progress.step();
                    return bent;
                  })
              .stream()
              .flatMap(List::stream)
              .toList();
    }
    outputs.write(Extras.BEST_PATHS, Formats.BEST_PATH.table(paths)::writeTo);
    outputs.write(
        "best_path_corners.csv",
        Formats.CORNER.table(
                paths.stream()
                    .flatMap(
                        bent ->
                            IntStream.range(0, bent.corners().size())
                                .mapToObj(corner -> Map.entry(bent, corner)))
                    .toList())
            ::writeTo);
  }
}
