package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.evolv.bench.guard.JmhArguments;
import org.evolv.bench.guard.Pairings;
import org.evolv.bench.guard.RevisionComparison;
import org.evolv.bench.guard.StageAccount;
import org.evolv.bench.guard.Suites;
import org.evolv.bench.runs.BoxingCheck;
import org.evolv.bench.runs.CircuitCosts;
import org.evolv.bench.runs.GradientSearches;
import org.evolv.bench.runs.Peers;
import org.evolv.bench.runs.WholeRuns;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.Recorder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The JMH suites and their guard, and the other measurements of speed. */
@Command(
    name = "bench",
    customSynopsis = "evolv bench [OPTIONS] [FILTER] [-- JMH_OPTIONS]",
    description =
        "Time each hot path beside its baseline. Exit 1 if one allocates, gives a wrong answer, or"
            + " falls below its floor in bench/floors.csv. Whatever follows -- goes to JMH.",
    footer = {
      "  ./evolv bench --quick",
      "  ./evolv bench quadrature --against HEAD",
      "  ./evolv bench objective/3 -- -prof gc"
    })
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_REPEAT = 100;

  @CommandLine.Parameters(
      paramLabel = "FILTER",
      defaultValue = "",
      description = "Run the benchmarks whose names contain this.")
  private String filter;

  @Option(names = "--quick", description = "Measure briefly, and so less exactly.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the table, chart and JSON (default: bench-out).")
  private Path out = Path.of("bench-out");

  @Option(
      names = "--portable",
      description =
          "Use, or with --calibrate rewrite, the floors for any processor instead of this one's.")
  private boolean portable;

  /** What follows {@code --}. */
  List<String> forJmh = List.of();

  @CommandLine.ArgGroup private Task mode = new Task();

  static final class Task {
    @Option(
        names = "--repeat",
        paramLabel = "N",
        description = "Make each path do its work N times, to see the guard object.")
    private int repeat = 1;

    @Option(names = "--calibrate", description = "Measure, and rewrite this processor's floors.")
    private boolean calibrate;

    @Option(
        names = "--twins",
        description =
            "Time each path beside its scalar twin, and the multistart beside one thread.")
    private boolean twins;

    @Option(
        names = "--against",
        paramLabel = "REV",
        description = "Compare the working tree with a git revision, interleaved.")
    private @Nullable String against;

    @Option(
        names = "--peers",
        description = "Time three C programs, SciPy and Octave beside evolv.")
    private boolean peers;

    @Option(
        names = "--whole-runs",
        description =
            "Time whole commands: the default run, start-up, a long table, other processors, a"
                + " small heap, ten times the starts, evolution, the serial share. Exit 1 if one"
                + " misses its limit.")
    private boolean wholeRuns;

    @Option(
        names = "--boxing",
        description = "Run 30 searches at each width of vectors. Exit 1 if one keeps allocating.")
    private boolean boxing;

    @Option(
        names = "--circuits",
        description =
            "Time users' circuits: by size, beside C, and as whole runs. Exit 1 if one misses its"
                + " limit.")
    private boolean circuits;

    @Option(
        names = "--gradient-searches",
        description =
            "Time whole gradient searches beside those of 1.2.0. Exit 1 if they miss their"
                + " speed-up.")
    private boolean gradientSearches;

    @Option(
        names = "--stages",
        description =
            "Time a real search beside the benchmarks of its stages. Exit 1 if they are a quarter"
                + " apart.")
    private boolean stages;

    @Option(
        names = "--check",
        description = "Run each benchmark briefly, and judge answers and allocation but not time.")
    private boolean check;

    @Option(names = "--list", description = "Print the benchmarks' names.")
    private boolean list;

    @Option(names = "--record-inputs", description = "Print a new trials.csv, the suites' inputs.")
    private boolean record;

    boolean runsSuites() {
      return against == null
          && !(peers
              || wholeRuns
              || boxing
              || circuits
              || gradientSearches
              || stages
              || list
              || record);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    JmhArguments given = JmhArguments.parse(forJmh);
    if (given.answersQuestion()) {
      return 0;
    } else if ((given.any() || portable) && !mode.runsSuites()) {
      throw new IllegalArgumentException(
          (portable ? "--portable" : "what follows --")
              + " serves only the suites; use it alone, or with --check, --calibrate, --twins or"
              + " --repeat");
    } else if (mode.wholeRuns) {
      WholeRuns runs = new WholeRuns(filter, quick);
      Files.createDirectories(out);
      return report(runs.measure(out.resolve("whole-runs.md")));
    }
    List<Entry> entries = Main.matching(filter);
    if (mode.list || mode.record) {
      System.out.print(
          mode.record
              ? Recorder.table()
              : entries.stream().map(entry -> entry.name() + "\n").collect(Collectors.joining()));
      return 0;
    }
    if (mode.repeat < 1 || mode.repeat > MAX_REPEAT) {
      throw new IllegalArgumentException("--repeat must lie between 1 and " + MAX_REPEAT);
    }
    Files.createDirectories(out);
    return report(measure(entries, given));
  }

  private static int report(List<String> faults) {
    faults.forEach(fault -> System.err.println("evolv: " + fault));
    return faults.isEmpty() ? 0 : 1;
  }

  /** Returns the faults. */
  private List<String> measure(List<Entry> entries, JmhArguments given)
      throws IOException, InterruptedException {
    if (mode.against != null) {
      RevisionComparison.compare(mode.against, entries, quick).save(out.resolve("against.md"));
      return List.of();
    } else if (mode.circuits) {
      return CircuitCosts.measure(quick, out.resolve("circuits.md"));
    } else if (mode.gradientSearches) {
      return GradientSearches.measure(quick, out.resolve("gradient-searches.md"));
    } else if (mode.stages) {
      return StageAccount.measure(quick, out.resolve("stages.md"));
    } else if (mode.boxing) {
      return BoxingCheck.measure(quick, out.resolve("boxing.md"));
    } else if (mode.peers) {
      Peers.compare(quick).save(out.resolve("peers.md"));
      return List.of();
    }
    Suites suites = new Suites(entries, out, given, portable);
    Pairings.Thoroughness effort = quick ? Pairings.Thoroughness.QUICK : Pairings.Thoroughness.FULL;
    if (mode.check) {
      return suites.check();
    } else if (mode.calibrate) {
      return suites.calibrate(effort);
    }
    return mode.twins ? suites.twins(effort) : suites.guard(effort, mode.repeat);
  }
}
