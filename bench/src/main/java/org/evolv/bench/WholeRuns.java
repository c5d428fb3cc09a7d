package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.bench.suites.Entry;
import org.evolv.model.Setting;

/** Whole commands against limits on their times, start-up and warm-up included. */
final class WholeRuns {
  private static final String SEARCHED = "evaluations in ([\\d.]+) s";
  private static final String ANALYZED = "Analyzed in ([\\d.]+) s";

  /** A quick measurement does this many times less work. */
  private static final int QUICKER = 20;

  private interface Run {
    Child once() throws IOException, InterruptedException;
  }

  /** Adds a row that begins with its name. */
  private interface Measurement {
    void take(String name, Commands commands) throws IOException, InterruptedException;
  }

  private final Map<String, Measurement> measurements = new LinkedHashMap<>();
  private final List<String> misses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final boolean quick;
  private final Sheet sheet;

  /** Keeps the measurements whose names contain the filter, or all if it names a suite instead. */
  WholeRuns(String filter, boolean quick) throws IOException {
    this.quick = quick;
    measurements.put("start-evaluate", this::threeRows);
    measurements.put("start-search", this::fewStarts);
    measurements.put("long-table", this::longTable);
    // The slower the machine, the fewer the starts, so that each search takes under a minute.
    measurements.put("machine-128-bits", underFlag("-XX:MaxVectorSize=16", 300));
    measurements.put("machine-no-fma", underFlag("-XX:-UseFMA", 160));
    measurements.put("machine-no-c2", underFlag("-XX:TieredStopAtLevel=1", 60));
    measurements.put("small-heap", this::smallHeap);
    measurements.put("tenfold", this::tenfold);
    measurements.put("serial", this::serial);
    if (measurements.keySet().stream().anyMatch(name -> name.contains(filter))) {
      measurements.keySet().removeIf(name -> !name.contains(filter));
    } else if (Entry.all().stream().noneMatch(entry -> entry.name().contains(filter))) {
      throw new IllegalArgumentException(
          "no whole run's name contains '"
              + filter
              + "'; they are "
              + String.join(", ", measurements.keySet()));
    }
    sheet =
        new Sheet(
            "%-90s".formatted("measurement"), " seconds", " against", " ratio", " at most", "met");
  }

  void measure() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Commands commands = new Commands(scratch);
      for (Map.Entry<String, Measurement> measurement : measurements.entrySet()) {
        try {
          measurement.getValue().take(measurement.getKey() + ": ", commands);
        } catch (Revision.Missing missing) {
          sheet.row(
              measurement.getKey()
                  + ": skipped, since git lacks the release; try 'git fetch --unshallow'",
              "",
              "",
              "",
              "",
              "");
        }
      }
    }
    sheet.line("\nThe release is " + Commands.RELEASE + ". Starts are counted a network.");
    notes.forEach(sheet::line);
  }

  private int sized(int full) {
    return quick ? full / QUICKER : full;
  }

  private void threeRows(String name, Commands commands) throws IOException, InterruptedException {
    Path release = commands.release();
    inTurns(
        name + "three rows, against the release",
        quick ? 3 : 11,
        () -> commands.evaluate(commands.current(), Commands.examples()),
        () -> commands.evaluate(release, Commands.examples()),
        0.5);
  }

  private void fewStarts(String name, Commands commands) throws IOException, InterruptedException {
    Path release = commands.release();
    String search = "search --networks C-A-B-C --starts 16";
    inTurns(
        name + "16 starts on one network, against the release",
        quick ? 1 : 5,
        () -> commands.run(commands.current(), "", search),
        () -> commands.run(release, "", search),
        2.0 / 3);
  }

  private void longTable(String name, Commands commands) throws IOException, InterruptedException {
    int rows = sized(1_000_000);
    Path table = commands.table(rows);
    inTurns(
        name + "evaluate on " + rows + " rows, against reading and writing them on one thread",
        quick ? 1 : 3,
        () -> commands.evaluate(commands.current(), table),
        () -> commands.copy(table),
        2);
  }

  private Measurement underFlag(String flag, int starts) {
    return (name, commands) -> {
      Path release = commands.release();
      String search = "search --starts " + sized(starts);
      inTurns(
          name + sized(starts) + " starts with " + flag + ", against the release",
          1,
          () -> commands.run(commands.current(), flag, search),
          () -> commands.run(release, flag, search),
          1);
    };
  }

  /** A run that does not fit fails, and one that barely fits spends its time on collecting. */
  private void smallHeap(String name, Commands commands) throws IOException, InterruptedException {
    int starts = sized(Setting.STARTS.defaultValue());
    String reproduce = "reproduce --starts " + starts;
    inTurns(
        name + "reproduce with " + starts + " starts in 256 MB, against the default heap",
        1,
        () -> commands.run(commands.current(), "-Xmx256m", reproduce),
        () -> commands.run(commands.current(), "", reproduce),
        1.5);
  }

  private void tenfold(String name, Commands commands) throws IOException, InterruptedException {
    int starts = sized(10 * Setting.STARTS.defaultValue());
    Child run = commands.run(commands.current(), "", "reproduce --starts " + starts);
    row(
        name + "the analysis of " + starts + " starts, against their search",
        run.number(ANALYZED),
        run.number(SEARCHED),
        2);
  }

  /**
   * Starts that end after their first simplex, and all count as solutions, leave what threads
   * cannot share: the locks within the search, and the journal and tables after it. Both figures
   * include some shared work, so they err upward. At the limit, 64 cores would wait half the time.
   */
  private void serial(String name, Commands commands) throws IOException, InterruptedException {
    int starts = sized(Setting.STARTS.defaultValue());
    Path hollow = commands.settings("budget = 1\nthreshold = 0\n");
    Path evolv = commands.current();
    Child few = commands.run(evolv, "", "search --starts " + starts, "--config", hollow);
    Child many = commands.run(evolv, "", "search --starts " + 10 * starts, "--config", hollow);
    Child whole = commands.run(evolv, "", "search --threads 1 --starts " + starts);
    double within = (many.number(SEARCHED) - few.number(SEARCHED)) / 9;
    double after = (many.seconds() - few.seconds()) / 9 - within;
    double climbs = whole.seconds() - few.seconds();
    String further = name + starts + " further starts without climbs, ";
    row(further + "in the search, against one thread's climbs", within, climbs, 1.0 / 64);
    row(further + "after it, against the same", after, climbs, 1.0 / 64);
    notes.add(
        String.format(
            "A search of %d starts takes %s s on one thread, and %s s without its climbs.",
            starts, Sheet.brief(whole.seconds()), Sheet.brief(few.seconds())));
  }

  /** Compares the medians. The two take turns to go first, so that a drift favours neither. */
  private void inTurns(String what, int rounds, Run ours, Run reference, double limit)
      throws IOException, InterruptedException {
    double[][] seconds = new double[2][rounds];
    for (int turn = 0; turn < 2 * rounds; turn++) {
      int side = (turn + 1) / 2 % 2;
      seconds[side][turn / 2] = (side == 0 ? ours : reference).once().seconds();
    }
    Median median = Median.withDefaults();
    row(what, median.evaluate(seconds[0]), median.evaluate(seconds[1]), limit);
  }

  /** Saves the table, and returns the limits that were missed. */
  List<String> save(Path file) throws IOException {
    sheet.save(file);
    return misses;
  }

  void row(String what, double seconds, double against, double limit) {
    double ratio = seconds / against;
    boolean met = ratio <= limit;
    sheet.row(what, seconds, against, ratio, limit, met ? "yes" : "no");
    if (!met) {
      misses.add(
          String.format(
              "%s: the ratio is %.2f, above its limit of %s", what, ratio, Sheet.brief(limit)));
    }
  }
}
