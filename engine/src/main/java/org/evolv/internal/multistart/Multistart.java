package org.evolv.internal.multistart;

import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.simd.Kernel;

/**
 * Runs starts on every thread of a pool. A thread keeps a batch of starts under way and takes or
 * steals another whenever one ends, so all threads finish within one start of each other. No thread
 * waits for another between two searches.
 */
public record Multistart(List<SearchPlan> searches, Kernel kernel) {
  /** Returns the jobs of the starts wanted, each asked by its search's place and its number. */
  public BitSet jobs(BiPredicate<Integer, Integer> wanted) {
    BitSet jobs = new BitSet();
    Jobs order = new Jobs(searches);
    for (int place = 0; place < searches.size(); place++) {
      for (int start = 1; start <= searches.get(place).starts().count(); start++) {
        jobs.set(order.of(place, start), wanted.test(place, start));
      }
    }
    return jobs;
  }

  /**
   * Runs some jobs.
   *
   * @throws CancellationException if it was cancelled before the end
   */
  public void run(Parallel parallel, BitSet jobs, Watch watch) {
    if (jobs.isEmpty()) {
      return;
    }
    AtomicReference<Throwable> failure = new AtomicReference<>();
    BooleanSupplier stopped =
        () -> {
          if (watch.isCancelled()) {
            throw new CancellationException("the search was cancelled");
          }
          return failure.get() != null;
        };
    // With few jobs, narrower batches leave some for every thread.
    int width = (jobs.cardinality() + parallel.threads() - 1) / parallel.threads();
    Jobs order = new Jobs(searches);
    parallel.invoke(
        new JobRange(
            jobs,
            range -> {
              try {
                int job = failure.get() == null ? range.take() : JobRange.NONE;
                while (job != JobRange.NONE) {
                  job =
                      new ClimbBatch(searches, order, job, kernel, width)
                          .run(range::take, watch, stopped);
                }
              } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
              }
            }));
    Parallel.rethrow(failure.get());
  }

  /**
   * Runs a stretch of the first search's starts on this thread, until they end or are cancelled.
   */
  public void runHere(int first, int last, Watch watch) {
    Jobs order = new Jobs(searches);
    PrimitiveIterator.OfInt jobs =
        IntStream.rangeClosed(first, last).map(start -> order.of(0, start)).iterator();
    while (jobs.hasNext() && !watch.isCancelled()) {
      new ClimbBatch(searches, order, jobs.nextInt(), kernel, last - first + 1)
          .run(() -> jobs.hasNext() ? jobs.nextInt() : JobRange.NONE, watch, watch::isCancelled);
    }
  }
}
