package org.evolv.internal.evolution;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Runs lineages on every thread of a pool. A thread takes the next as soon as one of its lanes is
 * free.
 */
public final class Lineages {
  /** Steps between two reports of the work under way. */
  private static final int REPORT_EVERY = 64;

  private final Function<Stock, Selection> selections;
  private final Kernel kernel;
  private final Iterator<Population> waiting;
  private final Consumer<Population> sink;
  private final Meter meter;
  private final AtomicBoolean failed = new AtomicBoolean();

  /**
   * Takes the lineages, with those of a stock together.
   *
   * @param sink takes each as it ends, from any thread
   * @param meter hears of each change in the work under way, and may throw to cancel
   */
  public Lineages(
      Function<Stock, Selection> selections,
      Kernel kernel,
      Iterator<Population> waiting,
      Consumer<Population> sink,
      Meter meter) {
    this.selections = selections;
    this.kernel = kernel;
    this.waiting = waiting;
    this.sink = sink;
    this.meter = meter;
  }

  /** Runs them all. With few of them, narrower batches leave some for every thread. */
  public void run(Parallel parallel, int count) {
    int width = (count + parallel.threads() - 1) / parallel.threads();
    parallel.map(
        Math.min(count, parallel.threads()),
        thread -> {
          boolean finished = false;
          try {
            for (Population next = take(); next != null; ) {
              next = runBatch(next, width);
            }
            finished = true;
          } finally {
            failed.compareAndSet(false, !finished);
          }
          return thread;
        });
  }

  private synchronized @Nullable Population take() {
    return waiting.hasNext() && !failed.get() ? waiting.next() : null;
  }

  /** Runs a lineage and all that can follow it in one batch. Returns the first that cannot. */
  private @Nullable Population runBatch(Population first, int width) {
    Problem problem = first.stock.problem;
    Selection selection = selections.apply(first.stock);
    PopulationBatch batch = new PopulationBatch(problem, selection, kernel, each -> {});
    batch.add(first);
    Population other = null;
    boolean open = true;
    double reported = 0;
    for (int steps = 1; !failed.get(); steps++) {
      while (open && batch.size() < Math.min(width, batch.lanes())) {
        Population next = take();
        open =
            next != null
                && problem.sharesModelWith(next.stock.problem)
                && selections.apply(next.stock).equals(selection);
        if (open && next != null) {
          batch.add(next);
        } else {
          other = next;
        }
      }
      int size = batch.size();
      if (size == 0) {
        break;
      }
      batch.step(sink);
      if (steps % REPORT_EVERY == 0 || batch.size() != size) {
        double work = batch.work();
        meter.add(work - reported);
        reported = work;
      }
    }
    return failed.get() ? null : other;
  }
}
