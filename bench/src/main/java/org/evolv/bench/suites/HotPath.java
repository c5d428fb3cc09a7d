package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * A hot path of the engine, and its baseline. The path is an ordinary JMH benchmark, whose score is
 * its time per operation. A comparison of revisions finds it by its class's name and its kind,
 * which therefore stay as they are.
 *
 * <p>Its JVM gets the launcher's options, except for its compiler commands, which only bring the
 * vector routines' compilation forward and limit inlining.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HotPath.BATCH)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 2,
    jvmArgsPrepend = {
      "--add-modules=jdk.incubator.vector",
      "-XX:+UseParallelGC",
      "-XX:MaxNewSize=32m",
      "-XX:ProfileMaturityPercentage=0",
      "-XX:Tier0ProfilingStartPercentage=1000000",
      "-XX:PerMethodTrapLimit=100000",
      "-XX:Tier4BackEdgeThreshold=2000000",
      "-XX:Tier4InvocationThreshold=50000",
      "-XX:Tier4MinInvocationThreshold=6000",
      "-XX:Tier4CompileThreshold=150000",
      "-XX:-UseFPUForSpilling",
      "-XX:FreqInlineSize=60",
      "-XX:InlineSmallCode=500",
      "-XX:CICompilerCount=3",
      "-XX:-UseDynamicNumberOfCompilerThreads"
    })
public abstract class HotPath {
  public static final String VECTOR = "vector";
  public static final String SCALAR = "scalar";

  /** The system property that makes a path repeat its work, to test the guard. */
  public static final String REPEAT = "evolv.repeat";

  /** Operations a call, unless a suite or the command line says otherwise. */
  public static final int BATCH = 256;

  /** The points of a {@link Replay} that a path with one point per operation goes through. */
  static final int SAMPLE = 4096;

  /** The inputs were recorded where both sides agree to a tenth of this. */
  static final DoubleUnaryOperator SIX_DIGITS = right -> 1e-6 * Math.abs(right);

  /** A kernel that still allocates after this long is left for the guard to report. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private static volatile @Nullable HotPath running;

  /** The kernel. Asking for vectors fails in a JVM that cannot use them. */
  @Param(VECTOR)
  public String kernel;

  private DoubleSupplier call = () -> 0;

  /** Makes the path's call of this many operations, having checked its answers. */
  protected abstract DoubleSupplier prepare(Kernel kernel, int operations);

  /** Makes the baseline of a call of this many operations. */
  public abstract Baseline baseline(int operations);

  /** Makes the same call in the plainer form that {@link Entry#twin} names. */
  public DoubleSupplier twin(int operations) {
    return prepare(Kernel.scalar(), operations);
  }

  /** Returns whether the path must not allocate. */
  public boolean isAllocationFree() {
    return true;
  }

  /** Prepares the call that JMH asks for. */
  @Setup
  public void setUp(BenchmarkParams params) {
    Kernel chosen = kernel.equals(SCALAR) ? Kernel.scalar() : Kernel.fastest();
    if (!kernel.equals(chosen.vectorBits() > 0 ? VECTOR : SCALAR)) {
      throw new IllegalArgumentException(
          kernel.equals(VECTOR)
              ? "there is no vector kernel, because "
                  + chosen.reason()
                  + "; let JMH fork, which brings the vector module, or else pass -p kernel=scalar"
              : "the kernel is vector or scalar, not " + kernel);
    }
    if (System.getProperty(REPEAT) == null && !params.getJvmArgs().toString().contains(REPEAT)) {
      // Otherwise evolv has started JMH, and names the kernel above its own table.
      System.out.println("(" + kernel + " kernel: " + chosen.reason() + ")");
    }
    DoubleSupplier once = ready(chosen, params.getOpsPerInvocation());
    int repeat = Integer.getInteger(REPEAT, 1);
    call = repeat == 1 ? once : cycle(1, repeat, n -> once.getAsDouble());
    running = this;
  }

  /** Returns the suite that JMH has set up last in this JVM, if it has managed to. */
  public static Optional<HotPath> running() {
    return Optional.ofNullable(running);
  }

  /**
   * Vectors are objects until C2 has compiled their method, so a kernel runs until that is over.
   */
  public DoubleSupplier ready(Kernel chosen, int operations) {
    DoubleSupplier prepared = prepare(chosen.warmed(), operations);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (int clean = 0; isAllocationFree() && clean < 20 && System.nanoTime() < end; ) {
      long before = threads.getCurrentThreadAllocatedBytes();
      check("a result's being finite", 0 * prepared.getAsDouble(), 0, 0);
      clean = threads.getCurrentThreadAllocatedBytes() == before ? clean + 1 : 0;
    }
    return prepared;
  }

  /** The timed call. */
  @Benchmark
  public double run() {
    return call.getAsDouble();
  }

  /** Checks an operation on each input, and returns the call that takes the inputs in turn. */
  static DoubleSupplier overAll(
      int inputs,
      int operations,
      IntToDoubleFunction operation,
      IntToDoubleFunction expected,
      DoubleUnaryOperator tolerance) {
    checkAll(inputs, operation, expected, tolerance);
    return cycle(inputs, operations, operation);
  }

  static void checkAll(
      int inputs,
      IntToDoubleFunction operation,
      IntToDoubleFunction expected,
      DoubleUnaryOperator tolerance) {
    for (int i = 0; i < inputs; i++) {
      double right = expected.applyAsDouble(i);
      check("input " + i, operation.applyAsDouble(i), right, tolerance.applyAsDouble(right));
    }
  }

  /**
   * Returns the call that takes so many of the inputs in turn, and goes on where the last call
   * stopped.
   */
  static DoubleSupplier cycle(int inputs, int operations, IntToDoubleFunction operation) {
    int[] next = {0};
    return () -> {
      double sum = 0;
      int i = next[0];
      for (int n = 0; n < operations; n++, i = i + 1 == inputs ? 0 : i + 1) {
        sum += operation.applyAsDouble(i);
      }
      next[0] = i;
      return sum;
    };
  }

  static Stages stages(Trial trial) {
    return new Stages(trial.network(), trial.parameters().toArray());
  }
}
