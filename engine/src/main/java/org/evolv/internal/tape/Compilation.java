package org.evolv.internal.tape;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Turns a program that runs often into a {@link Routine}, which gives the same bits three times as
 * fast. One thread waits for the JIT compiler, while the others go on interpreting.
 */
final class Compilation {
  /** Reading an instruction costs as much as carrying it out in this many lanes. */
  static final int READING = 20;

  /**
   * Compiling takes 2 ms per instruction, which a routine wins back over twice this many lanes, the
   * reading included. A program that has run for so long usually goes on.
   */
  private static final long WORTHWHILE = 8_000_000;

  /** A longer program would hold its thread for seconds, and outgrow the cache of instructions. */
  private static final int MOST_INSTRUCTIONS = 1500;

  /** A routine that still boxes its vectors after this long is never used. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private static final long SLICE_NANOS = 100_000_000;

  private final Program program;
  private final AtomicLong interpreted = new AtomicLong();

  /**
   * Set while a thread warms the draft up, which guards the next two fields, and for good at the
   * end.
   */
  private final AtomicBoolean closed = new AtomicBoolean();

  private @Nullable Routine draft;
  private long spentNanos;

  /** Null until it has been compiled. */
  volatile @Nullable Routine routine;

  Compilation(Program program) {
    this.program = program;
  }

  /**
   * Counts lanes that a thread has interpreted. Once they are enough, each call gives a slice of
   * time to compiling, so that the caller can still be cancelled.
   */
  void count(int lanes, Kernel kernel) {
    if ((interpreted.addAndGet(lanes) >= WORTHWHILE || kernel.eager())
        && program.length() <= MOST_INSTRUCTIONS
        && !closed.getAndSet(true)) {
      closed.set(warmUp(kernel, kernel.eager() ? PATIENCE_NANOS : SLICE_NANOS));
    }
  }

  /**
   * Vectors are objects until C2 has compiled their method, so this runs the routine until that is
   * over. Returns whether it has now been adopted or given up.
   */
  private boolean warmUp(Kernel kernel, long nanos) {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()
        || !(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadAllocatedMemorySupported()
        || !threads.isThreadAllocatedMemoryEnabled()) {
      return true;
    }
    Routine written = draft != null ? draft : RoutineWriter.write(program, kernel);
    draft = written;
    double[][] rows = program.newRows();
    Lanes functions = Lanes.of(kernel);
    long began = System.nanoTime();
    while (System.nanoTime() - began < nanos) {
      long before = threads.getCurrentThreadAllocatedBytes();
      written.run(rows, 2 * Lanes.WIDTH, functions);
      if (before >= 0 && threads.getCurrentThreadAllocatedBytes() == before) {
        routine = written;
        return true;
      }
    }
    spentNanos += System.nanoTime() - began;
    return spentNanos >= PATIENCE_NANOS;
  }
}
