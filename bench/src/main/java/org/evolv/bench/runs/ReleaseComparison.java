package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.bench.host.Samples;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.host.ThreadTimes;

/** The default run against that of 1.2.0: its time, and where the CPU time goes. */
final class ReleaseComparison {
  private static final String SAMPLING =
      "<configuration version='2.0'><event name='jdk.ExecutionSample'><setting name='enabled'>true"
          + "</setting><setting name='period'>10 ms</setting></event></configuration>";

  private final CommandRunner commands;
  private final TimeLimits limits;
  private final int starts;
  private final int rounds;

  ReleaseComparison(CommandRunner commands, TimeLimits limits, int starts, int rounds) {
    this.commands = commands;
    this.limits = limits;
    this.starts = starts;
    this.rounds = rounds;
  }

  /** Adds the rows of a command's time, with its limit, and of its compilers' CPU time. */
  void time(String name, String command, double limit) throws IOException, InterruptedException {
    Path release = commands.release(CommandRunner.SECOND_RELEASE);
    double[][] seconds = new double[2][rounds];
    double[][] compiling = new double[2][rounds];
    for (int turn = 0; turn < 2 * rounds; turn++) {
      int side = (turn + 1) / 2 % 2;
      ThreadTimes times = new ThreadTimes();
      seconds[side][turn / 2] =
          commands
              .watch(
                  times,
                  side == 0 ? commands.current() : release,
                  "",
                  command + " --starts " + starts)
              .seconds();
      compiling[side][turn / 2] = times.compilers();
    }
    row(name + command + " with " + starts + " starts, against 1.2.0", seconds, limit);
    if (ThreadTimes.areAvailable()) {
      row(name + "the CPU time of its compiler threads, against 1.2.0", compiling, 0.5);
    }
  }

  private void row(String what, double[][] sides, double limit) {
    Median median = Median.withDefaults();
    limits.row(what, median.evaluate(sides[0]), median.evaluate(sides[1]), limit);
  }

  /** Adds the row of the time that a search spends in scalar methods. */
  void scalarMethods(String name) throws IOException, InterruptedException {
    if (!ThreadTimes.areAvailable()) {
      limits.skip(name + "skipped, since only Linux gives the threads' times");
      return;
    }
    Path release = commands.release(CommandRunner.SECOND_RELEASE);
    limits.inTurns(
        name + "a search's CPU time in scalar methods, against 1.2.0",
        rounds,
        () -> scalarSeconds(commands.current()),
        () -> scalarSeconds(release),
        0.5);
  }

  private double scalarSeconds(Path launcher) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path settings = Files.writeString(scratch.folder().resolve("sampling.jfc"), SAMPLING);
      Path recording = scratch.folder().resolve("search.jfr");
      ThreadTimes times = new ThreadTimes();
      commands.watch(
          times,
          launcher,
          "-XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints"
              + " -XX:StartFlightRecording=settings="
              + settings
              + ",filename="
              + recording,
          "search --starts " + starts);
      return times.workers() * Samples.read(recording).scalarShare();
    }
  }
}
