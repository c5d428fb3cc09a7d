package org.evolv;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.evolv.results.Portion;

/**
 * Deals a screen's starts out to its threads, a stretch of one topology at a time. It holds only
 * the topologies under way.
 */
final class Portions {
  /** The starts of a {@link Portion}, before they have run. */
  record Stretch(int topology, int first, int last) {
    int starts() {
      return last - first + 1;
    }
  }

  private final int topologies;
  private final int starts;
  private final BiPredicate<Integer, Integer> wanted;
  private final Consumer<Portion> sink;
  private final Counter counter;

  /** Neighbours in the list are alike, so a stride through it gives a fair forecast of the time. */
  private final long stride;

  private final Queue<Stretch> waiting = new ArrayDeque<>();

  /** By topology under way: its wanted starts, and how many of them have not gone to the sink. */
  private final Map<Integer, int[]> open = new HashMap<>();

  private int visited;

  /** It stays set if the sink throws, which then gets no more. */
  private boolean inSink;

  /** Whether a thread has thrown. The others then end without a word. */
  private volatile boolean stopped;

  Portions(
      int topologies,
      int starts,
      BiPredicate<Integer, Integer> wanted,
      Consumer<Portion> sink,
      Monitor monitor) {
    this.topologies = topologies;
    this.starts = starts;
    this.wanted = wanted;
    this.sink = sink;
    counter =
        new Counter(
            monitor,
            (int)
                IntStream.range(0, topologies)
                    .filter(
                        place ->
                            IntStream.rangeClosed(1, starts).anyMatch(k -> wanted.test(place, k)))
                    .count());
    long golden = Math.max(1, (long) (0.618 * topologies));
    while (topologies > 0
        && !BigInteger.valueOf(golden).gcd(BigInteger.valueOf(topologies)).equals(BigInteger.ONE)) {
      golden++;
    }
    stride = golden;
  }

  /**
   * Runs stretches on this thread until none is left, and returns how many.
   *
   * @param search tells its consumer of its work, counted in starts
   */
  int work(BiFunction<Stretch, DoubleConsumer, Portion> search) {
    int done = 0;
    try {
      for (Optional<Stretch> next = take(); next.isPresent(); next = take(), done++) {
        double each = 1.0 / wantedOf(next.get().topology());
        double[] told = {0};
        Portion portion =
            search.apply(
                next.get(),
                share -> {
                  if (stopped || counter.isCancelled()) {
                    throw new CancellationException("the screen was cancelled");
                  } else if (share != 0) {
                    told[0] += share;
                    counter.work(share * each);
                  }
                });
        counter.work((next.get().starts() - told[0]) * each);
        hand(portion, next.get().starts());
      }
    } catch (Throwable thrown) {
      if (stop() || !(thrown instanceof CancellationException)) {
        throw thrown;
      }
    }
    return done;
  }

  /** Returns whether this thread is the first to stop. */
  private synchronized boolean stop() {
    boolean first = !stopped;
    stopped = true;
    return first;
  }

  private synchronized int wantedOf(int topology) {
    return counts(topology)[0];
  }

  private int[] counts(int topology) {
    return open.computeIfAbsent(topology, any -> new int[2]);
  }

  private synchronized Optional<Stretch> take() {
    while (!stopped && waiting.isEmpty() && visited < topologies) {
      divide((int) (visited++ * stride % topologies));
    }
    return Optional.ofNullable(stopped ? null : waiting.poll());
  }

  private void divide(int topology) {
    for (int first = 1; first <= starts; first++) {
      if (wanted.test(topology, first)) {
        int last = first;
        while (last < starts
            && last - first + 1 < Portion.MAX_STARTS
            && wanted.test(topology, last + 1)) {
          last++;
        }
        waiting.add(new Stretch(topology, first, last));
        counts(topology)[0] += last - first + 1;
        counts(topology)[1] += last - first + 1;
        first = last;
      }
    }
  }

  private synchronized void hand(Portion portion, int count) {
    if (stopped || inSink) {
      return;
    }
    inSink = true;
    sink.accept(portion);
    inSink = false;
    counts(portion.topology())[1] -= count;
    if (counts(portion.topology())[1] == 0) {
      open.remove(portion.topology());
      counter.work(-1);
      counter.count(() -> {});
    }
  }
}
