package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.bench.host.MarkdownTable;

/** A table of commands' times, each with a limit on its ratio to a reference's. */
final class TimeLimits {
  interface TimedRun {
    double seconds() throws IOException, InterruptedException;
  }

  private final MarkdownTable sheet;
  private final List<String> misses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  TimeLimits() throws IOException {
    sheet =
        new MarkdownTable(
            "%-90s".formatted("measurement"), " seconds", " against", " ratio", " at most", "met");
    note(
        "1.0.0 is commit "
            + CommandRunner.FIRST_RELEASE
            + ", and 1.2.0 is "
            + CommandRunner.SECOND_RELEASE
            + ". Numbers of starts are per network.");
  }

  /** Compares the medians. The two take turns to go first, so that a drift favours neither. */
  void inTurns(String what, int rounds, TimedRun ours, TimedRun reference, double limit)
      throws IOException, InterruptedException {
    double[][] seconds = new double[2][rounds];
    for (int turn = 0; turn < 2 * rounds; turn++) {
      int side = (turn + 1) / 2 % 2;
      seconds[side][turn / 2] = (side == 0 ? ours : reference).seconds();
    }
    Median median = Median.withDefaults();
    row(what, median.evaluate(seconds[0]), median.evaluate(seconds[1]), limit);
  }

  void row(String what, double seconds, double against, double limit) {
    double ratio = seconds / against;
    // A time that is the difference of two others may drown in their noise.
    boolean measured = seconds > 0 && against > 0;
    boolean met = measured && ratio <= limit;
    sheet.row(what, seconds, against, ratio, limit, met ? "yes" : "no");
    if (!measured) {
      misses.add(what + ": the machine's noise is larger than the time; measure again");
    } else if (!met) {
      misses.add(
          String.format(
              "%s: the ratio is %.4g, above its limit of %s",
              what, ratio, MarkdownTable.brief(limit)));
    }
  }

  void skip(String why) {
    sheet.row(why, "", "", "", "", "");
  }

  /** Adds a line below the table. */
  void note(String line) {
    notes.add(line);
  }

  /** Saves the table, and returns the limits that were missed. */
  List<String> save(Path file) throws IOException {
    sheet.line("");
    notes.forEach(sheet::line);
    sheet.save(file);
    return misses;
  }
}
