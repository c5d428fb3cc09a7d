package org.evolv.internal.multistart;

import java.util.BitSet;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of jobs, as a fork-join task. Whoever runs it keeps the first job and forks the rest in
 * halves, so an idle thread steals the largest stretch that is left.
 *
 * <p>A thread has many starts under way, and its lanes would empty at the end of every task. So the
 * task that it is running takes further ranges in, from its own queue or from another thread's.
 */
@SuppressWarnings("serial") // Never serialized.
final class JobRange extends CountedCompleter<Void> {
  /** What {@link #take} returns when no range is queued. */
  static final int NONE = -1;

  private final BitSet jobs;
  private final int first;
  private final int last;
  private final Consumer<JobRange> worker;
  private boolean split;

  /**
   * Makes the task of some jobs, of which there is at least one.
   *
   * @param worker runs jobs that it takes from a range, and must not throw. If it takes none, the
   *     whole range is dropped.
   */
  JobRange(BitSet jobs, Consumer<JobRange> worker) {
    this(null, jobs, jobs.nextSetBit(0), jobs.length() - 1, worker);
  }

  private JobRange(
      @Nullable JobRange parent, BitSet jobs, int first, int last, Consumer<JobRange> worker) {
    super(parent);
    this.jobs = jobs;
    this.first = first;
    this.last = last;
    this.worker = worker;
  }

  @Override
  public void compute() {
    worker.accept(this);
    tryComplete();
  }

  /** Returns this range's first job, and from then on the first of any range that is queued. */
  int take() {
    if (!split) {
      return splitOffFirst();
    }
    for (ForkJoinTask<?> task = pollTask(); task != null; task = pollTask()) {
      if (task instanceof JobRange range && range.getRoot().equals(getRoot())) {
        int job = range.splitOffFirst();
        // The search cannot end before that job does, since this task is still running.
        range.tryComplete();
        return job;
      }
      task.quietlyInvoke();
    }
    return NONE;
  }

  private int splitOffFirst() {
    split = true;
    for (int end = last; end > first; ) {
      int middle = (first + end) >>> 1;
      addToPendingCount(1);
      new JobRange(this, jobs, jobs.nextSetBit(middle + 1), end, worker).fork();
      end = jobs.previousSetBit(middle);
    }
    return first;
  }
}
