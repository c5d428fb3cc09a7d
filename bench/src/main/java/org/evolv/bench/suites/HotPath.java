package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * A hot path of the engine, and its baseline. Its own benchmark times the path alone, to compare
 * revisions; that finds it by its class's name and its kind, which therefore stay as they are.
 */
@State(Scope.Thread)
public abstract class HotPath {
  /** Operations a call. */
  public static final int BATCH = 256;

  /** The inputs were recorded where both sides agree to a tenth of this. */
  static final DoubleUnaryOperator SIX_DIGITS = right -> 1e-6 * Math.abs(right);

  /** A kernel that still allocates after this long is left for the guard to report. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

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
    call = ready(params.getOpsPerInvocation());
  }

  /**
   * Vectors are objects until C2 has compiled their method, so a kernel runs until that is over.
   */
  public DoubleSupplier ready(int operations) {
    DoubleSupplier prepared = prepare(Kernel.fastest().warmed(), operations);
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
  @OperationsPerInvocation(BATCH)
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

  static Stages stages(Trial trial) {
    return new Stages(trial.network(), trial.parameters().toArray());
  }
}
