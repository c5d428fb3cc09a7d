package org.evolv;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evolv.internal.parallel.Meter;

/** Tells a monitor of finished work and of work under way, from one thread at a time. */
final class Counter {
  private final Monitor monitor;
  private final int total;
  private int finished;
  private double underway;

  /** Whether a callback threw. Other threads end work before they learn of it. */
  private boolean failed;

  Counter(Monitor monitor, int total) {
    this.monitor = monitor;
    this.total = total;
  }

  boolean isCancelled() {
    return monitor.isCancelled();
  }

  /** Runs one unit of work, which can be cancelled wherever it tells its meter of a step. */
  <T> T follow(Function<Meter, T> unit) {
    return follow(unit, result -> {});
  }

  /** The same, with a sink that takes the result before the monitor hears of it. */
  <T> T follow(Function<Meter, T> unit, Consumer<T> sink) {
    DoubleAdder done = new DoubleAdder();
    stopIfCancelled();
    T result =
        unit.apply(
            share -> {
              stopIfCancelled();
              if (share != 0) {
                done.add(share);
                work(share);
              }
            });
    count(
        () -> {
          underway -= done.sum();
          sink.accept(result);
        });
    return result;
  }

  void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException("the work was cancelled");
    }
  }

  synchronized void work(double units) {
    underway += units;
    if (!failed) {
      failed = true;
      monitor.underway(Math.max(0, underway));
      failed = false;
    }
  }

  synchronized void count(Runnable first) {
    if (!failed) {
      failed = true;
      first.run();
      monitor.progress(++finished, total);
      failed = false;
    }
  }
}
