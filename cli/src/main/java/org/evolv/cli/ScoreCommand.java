package org.evolv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.evolv.cli.files.BadInput;
import org.evolv.cli.files.Columns;
import org.evolv.cli.files.Formats;
import org.evolv.cli.files.Point;
import org.evolv.cli.files.PointReader;
import org.evolv.internal.analysis.Analysis;
import org.evolv.internal.analysis.Evolvability;
import org.evolv.internal.analysis.Optimum;
import org.evolv.internal.analysis.Pairs;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Score;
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

  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  ScoreCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Evaluator evaluator = new Evaluator(machine.kernel(), model.settings(console, file));
    Map<Network, List<Optimum>> solutions = new LinkedHashMap<>();
    try (Parallel parallel = machine.parallel();
        PointReader reader = console.points(file)) {
      for (List<Point> batch = reader.next(BATCH); !batch.isEmpty(); batch = reader.next(BATCH)) {
        for (Point point : batch) {
          List<Optimum> optima =
              solutions.computeIfAbsent(point.network(), network -> new ArrayList<>());
          checkSize(point.network(), optima.size() + 1);
          optima.add(
              Optimum.of(
                  optima.size(),
                  point.parameters(),
                  point
                      .function()
                      .orElseGet(
                          () ->
                              evaluator.respond(point.network(), point.parameters()).function())));
        }
      }
      solutions.forEach(this::warnIfIndirect);
      List<Map.Entry<Network, List<Optimum>>> groups = List.copyOf(solutions.entrySet());
      List<Map.Entry<Network, Score>> scores =
          parallel.map(
              groups.size(),
              Analysis.fitInMemory(
                  solutions.values().stream().mapToInt(List::size).max().orElse(0)),
              n ->
                  Map.entry(
                      groups.get(n).getKey(), Evolvability.of(groups.get(n).getValue()).score()));
      scores.forEach(scored -> warnIfSampled(console, scored.getKey(), scored.getValue()));
      new Columns<Map.Entry<Network, Score>>()
          .add("network", Map.Entry::getKey)
          .add(Formats.SCORE, Map.Entry::getValue)
          .table(scores)
          .writeTo(console.out());
    }
    return 0;
  }

  private void warnIfIndirect(Network network, List<Optimum> optima) {
    Set<RankFunction> direct = Set.copyOf(RankFunction.direct(network));
    long others = optima.stream().filter(optimum -> !direct.contains(optimum.function())).count();
    if (others > 0) {
      console.warn(
          network
              + " cannot perform the function in "
              + others
              + " of its rows; they are scored as given");
    }
  }

  static void checkSize(Network network, int solutions) {
    if (solutions > Evolvability.MAX_SOLUTIONS) {
      throw new BadInput(
          network
              + " has more than the limit of "
              + Evolvability.MAX_SOLUTIONS
              + " solutions a network; score a subset of them");
    }
  }

  static void warnIfSampled(Console console, Network network, Score score) {
    if (score.pairsSampled()) {
      console.warn(
          network
              + " has over "
              + Pairs.MAX_PAIRS
              + " pairs of solutions, so its statistics use a sample of that many");
    }
  }
}
