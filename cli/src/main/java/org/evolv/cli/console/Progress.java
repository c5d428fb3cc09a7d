package org.evolv.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.evolv.Monitor;
import org.evolv.cli.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Shows the work done and, once its {@link Pace} is known, the time left: as a bar on a terminal,
 * otherwise as plain lines. A clock drives it, so it speaks even while one step takes long.
 */
public final class Progress implements Monitor, AutoCloseable {
  /** Plain lines begin this far apart, and thin out to one in a tenth of the time elapsed. */
  private static final double FIRST_GAP_SECONDS = 5;

  private static final double FIRST_LINE_SECONDS = 3;
  private static final int TICK_MILLIS = 250;

  /** The bar moves by this many steps in a unit. */
  private static final long PARTS = 1000;

  private final PrintStream errors;
  private final String task;
  private final String unit;
  private final int before;
  private final int total;
  private final long began = System.nanoTime();
  private final Pace pace;
  private final Timer clock = new Timer("progress", true);
  private final @Nullable ProgressBar bar;
  private @Nullable Thread farewell;
  private int done;
  private boolean closed;
  private double nextLine = FIRST_LINE_SECONDS;

  /** The work done since the beginning, in units, counting what is unfinished. */
  private double work;

  /** The bar reads this from a thread of its own. */
  private volatile Optional<Duration> left = Optional.empty();

  private Progress(
      PrintStream errors, boolean terminal, String task, String unit, int finished, int total) {
    this.errors = errors;
    this.task = task;
    this.unit = unit;
    this.total = total;
    before = finished;
    done = finished;
    pace = new Pace(total - finished);
    bar =
        terminal
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total * PARTS)
                .startsFrom(finished * PARTS, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit(" " + unit, PARTS)
                .showSpeed()
                .setEtaFunction(state -> left)
                .setUpdateIntervalMillis(TICK_MILLIS)
                .setConsumer(
                    new ConsoleProgressBarConsumer(
                        errors, Integer.getInteger("evolv.columns", 80) - 1))
                .build()
            : null;
  }

  static Progress start(
      PrintStream errors, boolean terminal, String task, String unit, int finished, int total) {
    Progress progress = new Progress(errors, terminal, task, unit, finished, total);
    progress.clock.schedule(
        new TimerTask() {
          @Override
          public void run() {
            progress.show(progress.seconds());
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    return progress;
  }

  /**
   * Has it tell whoever interrupts the work, until it is closed, that the finished part is saved.
   */
  public synchronized Progress resumable() {
    farewell =
        new Thread(
            () ->
                errors.println(
                    "Interrupted. Finished " + unit + " are saved; the same command resumes."));
    Runtime.getRuntime().addShutdownHook(farewell);
    return this;
  }

  public double seconds() {
    return (double) (System.nanoTime() - began) / 1e9;
  }

  /** Counts a finished unit. */
  public synchronized void step() {
    done++;
    underway(0);
  }

  @Override
  public void progress(int finished, int all) {
    step();
  }

  @Override
  public synchronized void underway(double units) {
    work = Math.min(total - before, Math.max(work, done - before + units));
  }

  /** Shows the state at a moment, unless the last plain line is recent. */
  synchronized void show(double seconds) {
    if (closed) {
      return;
    }
    OptionalDouble rate = pace.rate(seconds, done - before, work);
    left =
        rate.isPresent()
            ? Optional.of(
                Duration.ofSeconds(Math.round((total - before - work) / rate.getAsDouble())))
            : Optional.empty();
    if (bar != null) {
      bar.stepTo((long) ((before + work) * PARTS));
    } else if (seconds >= nextLine) {
      nextLine = seconds + Math.max(FIRST_GAP_SECONDS, seconds / 10);
      errors.printf(
          Locale.ROOT,
          "%s: %d of %d %s (%d%%)%s%n",
          task,
          done,
          total,
          unit,
          (int) (100 * (before + work) / total),
          left.map(time -> ", " + inWords(rate.orElseThrow(), time.toSeconds())).orElse(""));
    }
  }

  private static String inWords(double rate, long seconds) {
    return (rate < 1 ? Text.brief(rate) : Text.fixed(rate, 1))
        + " per second, "
        + (seconds < 600
            ? seconds + " s"
            : seconds < 7200
                ? Text.fixed(seconds / 60.0, 0) + " min"
                : Text.fixed(seconds / 3600.0, 1) + " h")
        + " left";
  }

  @Override
  public synchronized void close() {
    clock.cancel();
    closed = true;
    if (farewell != null) {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
    if (bar != null) {
      left = done == total ? Optional.of(Duration.ZERO) : Optional.empty();
      bar.stepTo(done * PARTS).close();
    }
  }
}
