package org.evolv.bench.pairing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import org.evolv.bench.suites.HotPath;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A JMH profiler that follows each iteration of a path with slices of the path and of its rivals in
 * turn. A shared machine's speed drifts over seconds, but neighbouring slices meet the same
 * machine, so their ratio holds still. The path's own score is not touched.
 */
public final class Pairing implements InternalProfiler {
  /** The labels of the path's median time in the slices, and of what it allocated there. */
  public static final String TIME = "paired.time";

  public static final String BYTES = "paired.alloc";

  private static final long LEAST_SLICE_NANOS = 500_000;

  /** Warm-up ends with a window in which the JIT worked for under a tenth of the time. */
  private static final long WINDOW_MILLIS = 300;

  /** If there is no such window, it ends at this many times its least length. */
  private static final int LONGEST_WARM_UP = 4;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final String path;
  private final int warmUpMillis;
  private final int millis;
  private final List<Rival> wanted;
  private final Map<Rival, LongToDoubleFunction> rivals = new EnumMap<>(Rival.class);
  private boolean warm;
  private long sliceNanos = LEAST_SLICE_NANOS;

  /** Takes what {@link #options} gives. */
  public Pairing(String options) {
    List<String> words = List.of(options.split(",", -1));
    path = words.get(0);
    warmUpMillis = Integer.parseInt(words.get(1));
    millis = Integer.parseInt(words.get(2));
    wanted = words.stream().skip(3).map(Rival::valueOf).toList();
  }

  /** Spells a path's name, the least warm-up, the length of the slices in all, and the rivals. */
  public static String options(String path, int warmUpMillis, int millis, Set<Rival> rivals) {
    return path
        + ("," + warmUpMillis + "," + millis)
        + rivals.stream().map(rival -> "," + rival.name()).collect(Collectors.joining());
  }

  /** Returns the label of a rival's median time. */
  public static String time(Rival rival) {
    return "paired." + rival.name().toLowerCase(Locale.ROOT);
  }

  /** Returns that of the median over the slices of the rival's time divided by the path's. */
  public static String ratio(Rival rival) {
    return time(rival) + ".ratio";
  }

  @Override
  public String getDescription() {
    return "Times a hot path in turns with its baseline or its twin";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    HotPath suite = HotPath.running().orElse(null);
    if (suite == null) {
      // Its set-up has failed, and JMH is about to say why.
      return List.of();
    }
    Stopwatch own = new Stopwatch(suite::run, benchmark.getOpsPerInvocation());
    if (!warm) {
      warmUp(suite, own);
    }
    return pair(suite, own, millis);
  }

  /** Checks the rivals' answers, and runs all sides until they are compiled. */
  private void warmUp(HotPath suite, Stopwatch own) {
    try {
      for (Rival rival : wanted) {
        rivals.put(rival, Stopwatch.isolated(path, rival));
      }
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    boolean watched = jit != null && jit.isCompilationTimeMonitoringSupported();
    long began = now();
    while (now() - began < (warm ? 1L : LONGEST_WARM_UP) * warmUpMillis) {
      long opened = now();
      long compiling = watched ? jit.getTotalCompilationTime() : 0;
      pair(suite, own, WINDOW_MILLIS);
      warm = !watched || 10 * (jit.getTotalCompilationTime() - compiling) < now() - opened;
    }
    warm = true;
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }

  /** A rival cannot stop within a call, so it sets the length of the path's slices. */
  private List<ScalarResult> pair(HotPath suite, Stopwatch own, long length) {
    Map<String, ListStatistics> slices = new TreeMap<>();
    long allocated = 0;
    long done = own.done();
    long end = now() + length;
    do {
      long before = allocated(suite);
      double ours = own.applyAsDouble(sliceNanos);
      allocated += allocated(suite) - before;
      slices.computeIfAbsent(TIME, label -> new ListStatistics()).addValue(ours);
      for (Map.Entry<Rival, LongToDoubleFunction> rival : rivals.entrySet()) {
        long began = System.nanoTime();
        double theirs = rival.getValue().applyAsDouble(LEAST_SLICE_NANOS);
        sliceNanos = Math.max(LEAST_SLICE_NANOS, System.nanoTime() - began);
        slices
            .computeIfAbsent(time(rival.getKey()), label -> new ListStatistics())
            .addValue(theirs);
        slices
            .computeIfAbsent(ratio(rival.getKey()), label -> new ListStatistics())
            .addValue(theirs / ours);
      }
    } while (now() < end);
    List<ScalarResult> results = new ArrayList<>();
    results.add(result(BYTES, (double) allocated / (double) (own.done() - done), "B/op"));
    slices.forEach(
        (label, values) ->
            results.add(
                result(label, values.getPercentile(50), label.endsWith("ratio") ? "x" : "ns/op")));
    return results;
  }

  private static ScalarResult result(String label, double value, String unit) {
    return new ScalarResult(label, value, unit, AggregationPolicy.AVG);
  }

  /** Asking about every thread allocates, so a path that must not is asked about this one alone. */
  private static long allocated(HotPath suite) {
    return suite.isAllocationFree()
        ? THREADS.getCurrentThreadAllocatedBytes()
        : Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds())).sum();
  }
}
