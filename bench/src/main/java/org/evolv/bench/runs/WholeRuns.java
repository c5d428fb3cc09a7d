package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.suites.Entry;
import org.evolv.model.Experiment;
import org.evolv.model.Setting;

/** Whole commands against limits on their times, start-up and warm-up included. */
public final class WholeRuns {
  static final String SEARCHED = "evaluations in ([\\d.]+) s";
  private static final String ANALYZED = "Analyzed in ([\\d.]+) s";

  /** A quick measurement does this many times less work. */
  private static final int QUICKER = 20;

  /** Adds a row that begins with its name. */
  private interface TimedCommand {
    void take(String name, CommandRunner commands) throws IOException, InterruptedException;
  }

  private final Map<String, TimedCommand> measurements = new LinkedHashMap<>();
  private final boolean quick;
  private final TimeLimits limits;

  /** Keeps the measurements whose names contain the filter, or all if it names a suite instead. */
  public WholeRuns(String filter, boolean quick) throws IOException {
    this.quick = quick;
    measurements.put(
        "default-search", (name, commands) -> comparison(commands).time(name, "search", 0.75));
    measurements.put(
        "default-reproduce", (name, commands) -> comparison(commands).time(name, "reproduce", 0.7));
    measurements.put(
        "default-scalar", (name, commands) -> comparison(commands).scalarMethods(name));
    measurements.put("start-evaluate", this::threeRows);
    measurements.put("start-search", this::fewStarts);
    measurements.put("long-table", this::longTable);
    // The slower the machine, the fewer the starts, so that each search takes under a minute.
    measurements.put("machine-128-bits", underFlag("-XX:MaxVectorSize=16", 300));
    measurements.put("machine-no-fma", underFlag("-XX:-UseFMA", 160));
    measurements.put("machine-no-c2", underFlag("-XX:TieredStopAtLevel=1", 60));
    measurements.put("small-heap", this::smallHeap);
    measurements.put("tenfold", this::tenfold);
    measurements.put("evolve-whole", (name, commands) -> evolution(commands).whole(name));
    measurements.put("evolve-mutation", (name, commands) -> evolution(commands).mutation(name));
    measurements.put("screen-loops", (name, commands) -> screens(commands).loops(name));
    measurements.put("screen-atlas", (name, commands) -> screens(commands).atlas(name));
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
    limits = new TimeLimits();
  }

  /** Saves the table, and returns the limits that were missed. */
  public List<String> measure(Path file) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      CommandRunner commands = new CommandRunner(scratch);
      for (Map.Entry<String, TimedCommand> measurement : measurements.entrySet()) {
        try {
          measurement.getValue().take(measurement.getKey() + ": ", commands);
        } catch (Revision.Missing missing) {
          limits.skip(
              measurement.getKey()
                  + ": skipped, since git lacks the release; try 'git fetch --unshallow'");
        }
      }
    }
    return limits.save(file);
  }

  private int sized(int full) {
    return quick ? full / QUICKER : full;
  }

  private ReleaseComparison comparison(CommandRunner commands) {
    return new ReleaseComparison(
        commands, limits, sized(Setting.STARTS.defaultValue()), quick ? 1 : 3);
  }

  private EvolutionCosts evolution(CommandRunner commands) {
    return new EvolutionCosts(
        commands,
        limits,
        sized(Setting.STARTS.defaultValue()),
        sized(Experiment.DEFAULT.lineages()));
  }

  private ScreenCosts screens(CommandRunner commands) {
    return new ScreenCosts(commands, limits, quick ? QUICKER : 1);
  }

  private void threeRows(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    Path release = commands.release(CommandRunner.FIRST_RELEASE);
    limits.inTurns(
        name + "three rows, against 1.0.0",
        quick ? 3 : 11,
        () -> commands.evaluate(commands.current(), CommandRunner.examples()).seconds(),
        () -> commands.evaluate(release, CommandRunner.examples()).seconds(),
        0.5);
  }

  private void fewStarts(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    Path release = commands.release(CommandRunner.FIRST_RELEASE);
    String search = "search --networks C-A-B-C --starts 16";
    limits.inTurns(
        name + "16 starts on one network, against 1.0.0",
        quick ? 1 : 5,
        () -> commands.run(search).seconds(),
        () -> commands.run(release, "", search).seconds(),
        2.0 / 3);
  }

  private void longTable(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    int rows = sized(1_000_000);
    Path table = commands.table(rows);
    limits.inTurns(
        name + "evaluate on " + rows + " rows, against reading and writing them on one thread",
        quick ? 1 : 3,
        () -> commands.evaluate(commands.current(), table).seconds(),
        () -> commands.copy(table).seconds(),
        2);
  }

  private TimedCommand underFlag(String flag, int starts) {
    return (name, commands) -> {
      Path release = commands.release(CommandRunner.FIRST_RELEASE);
      String search = "search --starts " + sized(starts);
      limits.inTurns(
          name + sized(starts) + " starts with " + flag + ", against 1.0.0",
          1,
          () -> commands.run(commands.current(), flag, search).seconds(),
          () -> commands.run(release, flag, search).seconds(),
          1);
    };
  }

  /** A run that does not fit fails, and one that barely fits spends its time on collecting. */
  private void smallHeap(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    int starts = sized(Setting.STARTS.defaultValue());
    String reproduce = "reproduce --starts " + starts;
    limits.inTurns(
        name + "reproduce with " + starts + " starts in 256 MB, against the default heap",
        1,
        () -> commands.run(commands.current(), "-Xmx256m", reproduce).seconds(),
        () -> commands.run(reproduce).seconds(),
        1.5);
  }

  private void tenfold(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    int starts = sized(10 * Setting.STARTS.defaultValue());
    ChildProcess run = commands.run("reproduce --starts " + starts);
    limits.row(
        name + "the analysis of " + starts + " starts, against their search",
        run.number(ANALYZED),
        run.number(SEARCHED),
        1.5);
  }

  private void serial(String name, CommandRunner commands)
      throws IOException, InterruptedException {
    SerialShare.measure(name, commands, limits);
  }
}
