package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.Evolv;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.inputs.Answers;
import org.evolv.bench.suites.CircuitPoints;
import org.evolv.bench.suites.Defaults;
import org.evolv.circuit.Circuit;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * What users' circuits cost: an evaluation by their size, a search beside C, and whole runs beside
 * the paper's.
 */
public final class CircuitCosts {
  private static final Path FILES = Revision.root().resolve("engine/src/test/reference/circuits");
  private static final int STARTS = Setting.STARTS.defaultValue();
  private static final double LIMIT = 3;

  private final Scratch scratch;
  private final int rounds;
  private final List<String> misses = new ArrayList<>();
  private final MarkdownTable sheet =
      new MarkdownTable(
          "%-76s".formatted("measurement"), "   time", "unit", " against", " ratio", " at most");

  private CircuitCosts(Scratch scratch, boolean quick) throws IOException {
    this.scratch = scratch;
    rounds = quick ? 1 : 3;
  }

  /** Saves the table, and returns the limits that were missed. */
  public static List<String> measure(boolean quick, Path file)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      CircuitCosts costs = new CircuitCosts(scratch, quick);
      costs.search();
      IntStream.of(2, 4, 8, 16, 32).mapToObj(CircuitPoints::ofSize).forEach(costs::evaluations);
      costs.wholeRuns();
      costs.sheet.line(
          "\n"
              + "Each circuit of a given size is a ring of repressors with two inducers, in which"
              + " every fourth gene forms a toggle switch with the next.");
      costs.sheet.save(file);
      return costs.misses;
    }
  }

  private void limited(String what, double[] seconds, double[] against) {
    Median median = Median.withDefaults();
    double ratio =
        median.evaluate(
            IntStream.range(0, seconds.length).mapToDouble(i -> seconds[i] / against[i]).toArray());
    sheet.row(what, median.evaluate(seconds), "s", median.evaluate(against), ratio, LIMIT);
    if (ratio > LIMIT) {
      misses.add(
          what
              + ": the ratio is "
              + MarkdownTable.brief(ratio)
              + ", above its limit of "
              + MarkdownTable.brief(LIMIT));
    }
  }

  private void search() throws IOException, InterruptedException {
    String what =
        "a simplex search of C+A-B-C as a circuit, on one thread after warm-up, against the"
            + " yardstick";
    Optional<NativePeer> yardstick =
        NativePeer.compile(
            Revision.root().resolve("bench/peers/yardstick.c"), "native", 256, scratch.folder());
    if (yardstick.isEmpty()) {
      sheet.row(what + ": skipped, since there is no C compiler", "", "", "", "", "");
      return;
    }
    Evolv engine =
        Evolv.of(
                Settings.defaults()
                    .with(Setting.OPTIMIZER, Optimizer.SIMPLEX)
                    .withCircuits(List.of(CircuitPoints.ring())))
            .withThreads(1);
    double[][] seconds = new double[2][rounds];
    engine.solve((done, all) -> {});
    for (int round = 0; round < rounds; round++) {
      long began = System.nanoTime();
      engine.solve((done, all) -> {});
      seconds[0][round] = (double) (System.nanoTime() - began) / 1e9;
      seconds[1][round] =
          ChildProcess.require(
                  Map.of(),
                  yardstick.get().program(),
                  "search",
                  Network.named("C+A-B-C").index(),
                  STARTS)
              .seconds();
    }
    limited(what, seconds[0], seconds[1]);
  }

  private void evaluations(Circuit circuit) {
    Evaluator evaluator = Defaults.information(circuit, Kernel.fastest());
    List<double[]> thetas =
        CircuitPoints.walks(circuit).stream().map(ParameterSet::toArray).toList();
    String size = circuit + " and " + circuit.edges().size() + " edges";
    sheet.row(
        "one standalone evaluation, " + size,
        micros(i -> evaluator.value(thetas.get(i)), thetas.size()),
        "µs",
        "",
        "",
        "");
    sheet.row(
        "one evaluation in a search, " + size,
        micros(CircuitPoints.stepper(circuit, Kernel.fastest()), CircuitPoints.STEPS)
            / CircuitPoints.WALKS,
        "µs",
        "",
        "",
        "");
  }

  /** Returns a call's time in the quickest of some seconds, of which the first warm up. */
  private double micros(IntToDoubleFunction call, int inputs) {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds + 2; round++) {
      long began = System.nanoTime();
      long calls = 0;
      for (; System.nanoTime() - began < 1_000_000_000; calls += inputs) {
        Answers.check(
            "a result's being finite",
            0 * IntStream.range(0, inputs).mapToDouble(call).sum(),
            0,
            0);
      }
      least = Math.min(least, (double) (System.nanoTime() - began) / 1e3 / (double) calls);
    }
    return least;
  }

  /** Each run is held to the mean of the paper's runs before and after it. */
  private void wholeRuns() throws IOException, InterruptedException {
    CommandRunner commands = new CommandRunner(scratch);
    String reproduce = "reproduce --starts " + STARTS;
    commands.run("reproduce --starts 1");
    double before = commands.run(reproduce).seconds();
    try (Stream<Path> files = Files.list(FILES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".toml")).sorted().toList()) {
        double seconds = commands.run(reproduce, "--circuit", file).seconds();
        double after = rounds > 1 ? commands.run(reproduce).seconds() : before;
        limited(
            "reproduce " + file.getFileName() + ", against the paper's whole run",
            new double[] {seconds},
            new double[] {(before + after) / 2});
        before = after;
      }
    }
  }
}
