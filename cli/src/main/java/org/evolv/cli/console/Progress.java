package org.evolv.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows work done, its rate and the time left: as a bar on a terminal, otherwise as plain lines.
 */
public final class Progress implements AutoCloseable {
  /** Plain lines begin this far apart, and thin out to one in a tenth of the time elapsed. */
  private static final double FIRST_GAP_SECONDS = 5;

  private final PrintStream errors;
  private final String task;
  private final String unit;
  private final int before;
  private final int total;
  private final long began = System.nanoTime();
  private final @Nullable ProgressBar bar;
  private int done;
  private double nextLine = FIRST_GAP_SECONDS;

  Progress(
      PrintStream errors, boolean terminal, String task, String unit, int finished, int total) {
    this.errors = errors;
    this.task = task;
    this.unit = unit;
    this.total = total;
    before = finished;
    done = finished;
    bar =
        terminal
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .startsFrom(finished, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit(" " + unit, 1)
                .showSpeed()
                .setUpdateIntervalMillis(250)
                .setConsumer(
                    new ConsoleProgressBarConsumer(
                        errors, Integer.getInteger("evolv.columns", 80) - 1))
                .build()
            : null;
  }

  public double seconds() {
    return (double) (System.nanoTime() - began) / 1e9;
  }

  public synchronized void step() {
    done++;
    double seconds = seconds();
    if (bar != null) {
      bar.step();
    } else if (seconds >= nextLine) {
      nextLine = seconds + Math.max(FIRST_GAP_SECONDS, seconds / 10);
      double rate = (done - before) / seconds;
      errors.printf(
          Locale.ROOT,
          "%s: %d of %d %s, %.1f a second, %.0f s left%n",
          task,
          done,
          total,
          unit,
          rate,
          (total - done) / rate);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
