package org.evolv.bench.pairing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.HotPath;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A path and its rival in alternating slices of equal length. A shared machine's speed drifts over
 * seconds, but two neighbouring slices meet the same machine, so their ratio holds still.
 */
@State(Scope.Thread)
public class Paired {
  private static final long LEAST_SLICE_NANOS = 500_000;

  /** Warm-up ends with a window in which the JIT worked for under a tenth of the time. */
  private static final long WINDOW_MILLIS = 300;

  /** If there is no such window, it ends at this many times its least length. */
  private static final int LONGEST_WARM_UP = 4;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** A name from {@code bench --list}. */
  @Param("cubic")
  public String path;

  /** What it is timed beside. */
  @Param("BASELINE")
  public Rival rival;

  /** How many times the path does its work. */
  @Param("1")
  public int repeat;

  /** The least warm-up of the two together. */
  @Param("1000")
  public int warmUpMillis;

  private Stopwatch own;
  private LongToDoubleFunction other;
  private boolean allocationFree;
  private long sliceNanos = LEAST_SLICE_NANOS;

  /** One iteration's results, each for one operation. JMH reports every public method. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Slices {
    private ListStatistics own = new ListStatistics();
    private ListStatistics other = new ListStatistics();
    private ListStatistics ratios = new ListStatistics();
    private long allocated;
    private long operations;

    /** Forgets the iteration before. */
    @Setup(Level.Iteration)
    public void clear() {
      own = new ListStatistics();
      other = new ListStatistics();
      ratios = new ListStatistics();
      allocated = operations = 0;
    }

    /** Returns the path's median time. */
    public double nanos() {
      return own.getPercentile(50);
    }

    /** Returns the rival's median time. */
    public double rivalNanos() {
      return other.getPercentile(50);
    }

    /** Returns the median over the pairs of the rival's time divided by the path's. */
    public double ratio() {
      return ratios.getPercentile(50);
    }

    /** Returns what the path allocated. */
    public double bytes() {
      return (double) allocated / (double) operations;
    }
  }

  /** Checks both sides' answers, and runs them until they are compiled. */
  @Setup
  public void setUp() throws IOException, ReflectiveOperationException {
    Entry entry = Entry.named(path);
    HotPath suite = entry.instance();
    allocationFree = suite.isAllocationFree();
    own = new Stopwatch(suite.ready(entry.operations()), entry.operations(), repeat);
    other = rival == Rival.NONE ? least -> 0 : Stopwatch.isolated(path, rival);
    warmUp();
  }

  private void warmUp() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    boolean watched = jit != null && jit.isCompilationTimeMonitoringSupported();
    Slices discarded = new Slices();
    long began = millis();
    boolean quiet = false;
    while (millis() - began < (quiet ? 1L : LONGEST_WARM_UP) * warmUpMillis) {
      long opened = millis();
      long compiling = watched ? jit.getTotalCompilationTime() : 0;
      while (millis() - opened < WINDOW_MILLIS) {
        pair(discarded);
      }
      quiet = !watched || 10 * (jit.getTotalCompilationTime() - compiling) < millis() - opened;
    }
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }

  /** Times a slice of each. The rival cannot stop within a call, so it sets the length. */
  @Benchmark
  public void pair(Slices slices) {
    long done = own.done();
    long allocated = allocated();
    double ours = own.applyAsDouble(sliceNanos);
    slices.allocated += allocated() - allocated;
    slices.operations += own.done() - done;
    long began = System.nanoTime();
    double theirs = other.applyAsDouble(LEAST_SLICE_NANOS);
    sliceNanos = Math.max(LEAST_SLICE_NANOS, System.nanoTime() - began);
    slices.own.addValue(ours);
    slices.other.addValue(theirs);
    slices.ratios.addValue(theirs / ours);
  }

  /** Asking about every thread allocates, so a path that must not is asked about this one alone. */
  private long allocated() {
    return allocationFree
        ? THREADS.getCurrentThreadAllocatedBytes()
        : Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds())).sum();
  }
}
