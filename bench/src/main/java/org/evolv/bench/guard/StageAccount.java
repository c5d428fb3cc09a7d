package org.evolv.bench.guard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.pairing.Stopwatch;
import org.evolv.bench.replay.Replay;
import org.evolv.bench.suites.Defaults;
import org.evolv.bench.suites.Entry;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;

/** Whether the benchmarks of a search's stages add up to the cost of a real search. */
public final class StageAccount {
  private static final List<String> STAGES =
      List.of("simplex", "tracking", "search-quadrature/mixed");
  private static final List<String> OBJECTIVES =
      List.of("objective/1", "objective/2", "objective/3");
  private static final String SEARCH = "a real search";
  private static final double MOST_GAP = 0.25;
  private static final long SLICE_NANOS = 100_000_000;
  private static final int WARM_UP_ROUNDS = 2;

  private StageAccount() {}

  /** Saves the table, and returns the faults. */
  public static List<String> measure(boolean quick, Path file) throws IOException {
    Map<String, double[]> nanos = time(quick ? 3 : 15);
    double[] search = rounds(nanos, SEARCH);
    double[] stages = new double[search.length];
    Arrays.setAll(stages, round -> sum(nanos, STAGES, round));
    double[] wholes = new double[search.length];
    Arrays.setAll(
        wholes,
        round ->
            rounds(nanos, "simplex")[round] + sum(nanos, OBJECTIVES, round) / OBJECTIVES.size());
    Map<String, double[]> sums = new LinkedHashMap<>();
    sums.put("simplex + tracking + search-quadrature/mixed", stages);
    sums.put("simplex + the mean of objective/1 to 3", wholes);
    nanos.putAll(sums);
    MarkdownTable sheet =
        new MarkdownTable(
            "path                                        ", " ns per evaluation", " ÷ search");
    nanos.forEach(
        (name, own) ->
            sheet.row(
                name, Median.withDefaults().withCopy(true).evaluate(own), share(own, search)));
    sheet.line(
        "\nThe real search takes "
            + Replay.LANES
            + " starts of each network to their ends, on one thread. All rows take turns in one"
            + " JVM, and are medians of "
            + search.length
            + " rounds.");
    sheet.save(file);
    return sums.entrySet().stream()
        .filter(sum -> !(Math.abs(share(sum.getValue(), search) - 1) <= MOST_GAP))
        .map(
            sum ->
                String.format(
                    "%s is %.2f of a real search, which is more than a quarter off",
                    sum.getKey(), share(sum.getValue(), search)))
        .toList();
  }

  private static double[] rounds(Map<String, double[]> nanos, String name) {
    return nanos.getOrDefault(name, new double[0]);
  }

  private static double sum(Map<String, double[]> nanos, List<String> names, int round) {
    return names.stream().mapToDouble(name -> rounds(nanos, name)[round]).sum();
  }

  private static double share(double[] part, double[] whole) {
    double[] shares = new double[whole.length];
    Arrays.setAll(shares, round -> part[round] / whole[round]);
    return Median.withDefaults().evaluate(shares);
  }

  private static Map<String, double[]> time(int rounds) {
    Map<String, DoubleSupplier> sides = new LinkedHashMap<>();
    for (List<String> names : List.of(STAGES, OBJECTIVES)) {
      for (String name : names) {
        Entry entry = Entry.named(name);
        Stopwatch watch =
            new Stopwatch(
                entry.instance().ready(Kernel.fastest(), entry.operations()), entry.operations());
        sides.put(name, () -> watch.applyAsDouble(SLICE_NANOS));
      }
    }
    sides.put(SEARCH, StageAccount::search);
    Map<String, double[]> nanos = new LinkedHashMap<>();
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (Map.Entry<String, DoubleSupplier> side : sides.entrySet()) {
        nanos.computeIfAbsent(side.getKey(), name -> new double[rounds])[Math.max(0, round)] =
            side.getValue().getAsDouble();
      }
    }
    return nanos;
  }

  /** It leaves out each network's first start, which shares its batch with other networks'. */
  private static double search() {
    Kernel kernel = Kernel.fastest();
    Multistart multistart =
        new Multistart(Network.all().stream().map(Defaults.on(kernel)::search).toList(), kernel);
    BitSet jobs = multistart.jobs((place, start) -> start > 1 && start <= 1 + Replay.LANES);
    AtomicLong evaluations = new AtomicLong();
    try (Parallel parallel = new Parallel(1)) {
      long began = System.nanoTime();
      multistart.run(parallel, jobs, end -> evaluations.addAndGet(end.evaluations()));
      return (double) (System.nanoTime() - began) / evaluations.doubleValue();
    }
  }
}
