package org.evolv.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.evolv.internal.kernel.EvaluatorBatch;
import org.evolv.internal.kernel.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * Runs starts on every thread of a pool. A thread keeps 16 starts in flight and takes the next from
 * a shared counter whenever one ends, so all threads finish within one start of each other.
 *
 * <p>A start is named by its job: the networks take turns, first with their first start, then with
 * their second. So a job keeps its number when a run is extended, and the JIT meets every kind of
 * network before it compiles.
 */
public final class Multistart {
  /**
   * A thread renews its workspace after this many starts. The collector interleaves long-lived
   * arrays of different threads, which then share cache lines; new ones lie together.
   */
  private static final int STARTS_A_WORKSPACE = 256;

  private final Kernel kernel;
  private final Settings settings;

  /** Prepares a search. */
  public Multistart(Kernel kernel, Settings settings) {
    this.kernel = kernel;
    this.settings = settings;
  }

  /** Returns how many starts the settings ask for in all. */
  public static int jobs(Settings settings) {
    return settings.get(Setting.NETWORKS).size() * settings.get(Setting.STARTS);
  }

  /** Returns the job of a start, counted from 1, of one of the settings' networks. */
  public static int job(Settings settings, Network network, int start) {
    List<Network> networks = settings.get(Setting.NETWORKS);
    return (start - 1) * networks.size() + networks.indexOf(network);
  }

  /**
   * Runs the chosen jobs.
   *
   * @param sink takes each end point, on any thread; if it throws, the search ends and so does this
   * @param cancelled is asked before every batch of evaluations, on any thread
   * @throws CancellationException if it was cancelled before the end
   */
  public void run(
      Parallel parallel, BitSet jobs, Consumer<EndPoint> sink, BooleanSupplier cancelled) {
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean failed = new AtomicBoolean();
    int slots =
        Math.min(
            EvaluatorBatch.SLOTS,
            (jobs.cardinality() + parallel.threads() - 1) / parallel.threads());
    List<Boolean> finished =
        parallel.map(
            parallel.threads(),
            thread -> {
              try {
                boolean whole = true;
                while (whole && jobs.nextSetBit(next.get()) >= 0) {
                  whole =
                      new Worker(jobs, next, sink)
                          .run(slots, () -> failed.get() || cancelled.getAsBoolean());
                }
                return whole;
              } catch (RuntimeException | Error thrown) {
                failed.set(true);
                throw thrown;
              }
            });
    if (finished.contains(false)) {
      throw new CancellationException("the search was cancelled");
    }
  }

  private final class Worker {
    private final EvaluatorBatch batch = new EvaluatorBatch(kernel, settings);
    private final Climber[] climbers = new Climber[EvaluatorBatch.SLOTS];
    private final BitSet jobs;
    private final AtomicInteger next;
    private final Consumer<EndPoint> sink;

    /** The slots that have a start in flight. */
    private int busy;

    private int taken;

    Worker(BitSet jobs, AtomicInteger next, Consumer<EndPoint> sink) {
      this.jobs = jobs;
      this.next = next;
      this.sink = sink;
      Arrays.setAll(climbers, slot -> new Climber(kernel, settings, batch, slot));
    }

    boolean run(int slots, BooleanSupplier cancelled) {
      for (int slot = 0; slot < slots; slot++) {
        refill(slot);
      }
      while (busy != 0 && !cancelled.getAsBoolean()) {
        for (int ended = step(); ended != 0; ended &= ended - 1) {
          int slot = Integer.numberOfTrailingZeros(ended);
          sink.accept(climbers[slot].endPoint());
          refill(slot);
        }
      }
      return busy == 0;
    }

    /** Takes every start in flight through one evaluation, and returns the slots that ended. */
    private int step() {
      for (int rest = busy; rest != 0; rest &= rest - 1) {
        climbers[Integer.numberOfTrailingZeros(rest)].decode();
      }
      for (int rest = busy; rest != 0; rest &= rest - 1) {
        climbers[Integer.numberOfTrailingZeros(rest)].load();
      }
      batch.evaluate();
      int ended = 0;
      for (int rest = busy; rest != 0; rest &= rest - 1) {
        ended |=
            climbers[Integer.numberOfTrailingZeros(rest)].advance()
                ? 0
                : Integer.lowestOneBit(rest);
      }
      return ended;
    }

    private void refill(int slot) {
      busy &= ~(1 << slot);
      if (taken++ >= STARTS_A_WORKSPACE) {
        return;
      }
      int job;
      int from;
      do {
        from = next.get();
        job = jobs.nextSetBit(from);
      } while (job >= 0 && !next.compareAndSet(from, job + 1));
      if (job >= 0) {
        List<Network> networks = settings.get(Setting.NETWORKS);
        climbers[slot].begin(networks.get(job % networks.size()), job / networks.size() + 1);
        busy |= 1 << slot;
      }
    }
  }
}
