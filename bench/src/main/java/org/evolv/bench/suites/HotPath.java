package org.evolv.bench.suites;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A hot path of the engine and its baseline. Each side runs in a JVM of its own. */
@State(Scope.Thread)
public abstract class HotPath {
  /** Operations a call. */
  public static final int BATCH = 256;

  /** The inputs were recorded where both sides agree to a tenth of this. */
  static final DoubleUnaryOperator SIX_DIGITS = right -> 1e-6 * Math.abs(right);

  /** A kernel that still allocates after this long is left for the guard to report. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  /** The side that is timed. */
  @Param({"kernel", "baseline"})
  public String side = "kernel";

  private DoubleSupplier call = () -> 0;

  /** Makes one side's call of this many operations, having checked its answers. */
  protected abstract DoubleSupplier prepare(boolean baseline, int operations);

  /** Returns whether the kernel's side must not allocate. */
  public boolean isAllocationFree() {
    return true;
  }

  /** Prepares the side that JMH asks for. */
  @Setup
  public void setUp(BenchmarkParams params) {
    call = ready(params.getOpsPerInvocation());
  }

  /**
   * Vectors are objects until C2 has compiled their method, so a kernel runs until that is over.
   */
  public DoubleSupplier ready(int operations) {
    boolean baseline = side.equals("baseline");
    DoubleSupplier prepared = prepare(baseline, operations);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (int clean = 0;
        !baseline && isAllocationFree() && clean < 20 && System.nanoTime() < end; ) {
      long before = threads.getCurrentThreadAllocatedBytes();
      check("a result's being finite", 0 * prepared.getAsDouble(), 0, 0);
      clean = threads.getCurrentThreadAllocatedBytes() == before ? clean + 1 : 0;
    }
    return prepared;
  }

  /** The timed call. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double run() {
    return call.getAsDouble();
  }

  static Kernel vectorOrScalar(boolean baseline) {
    return baseline ? Kernel.scalar() : Kernel.fastest();
  }

  /** Checks an operation on each input, and returns the call that takes the inputs in turn. */
  static DoubleSupplier overAll(
      int inputs,
      int operations,
      IntToDoubleFunction operation,
      IntToDoubleFunction expected,
      DoubleUnaryOperator tolerance) {
    for (int i = 0; i < inputs; i++) {
      double right = expected.applyAsDouble(i);
      check("input " + i, operation.applyAsDouble(i), right, tolerance.applyAsDouble(right));
    }
    return () -> {
      double sum = 0;
      for (int n = 0, i = 0; n < operations; n++, i = i + 1 == inputs ? 0 : i + 1) {
        sum += operation.applyAsDouble(i);
      }
      return sum;
    };
  }

  static void check(String what, double actual, double expected, double tolerance) {
    if (!(Math.abs(actual - expected) <= tolerance)) {
      throw new IllegalStateException(
          "wrong answer: " + what + " gives " + actual + ", not " + expected);
    }
  }
}
