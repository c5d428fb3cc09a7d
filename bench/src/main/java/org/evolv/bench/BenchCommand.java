package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.Recorder;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The JMH suites and their guard, and the other measurements of speed. */
@Command(
    name = "bench",
    description =
        "Time each hot path beside its baseline. Exit 1 if one allocates, gives a wrong answer, or"
            + " falls below its floor in bench/floors.csv.",
    footer = {"  ./evolv bench --quick", "  ./evolv bench quadrature --against HEAD"})
final class BenchCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "FILTER",
      defaultValue = "",
      description = "Run the benchmarks whose names contain this.")
  private String filter;

  @Option(names = "--quick", description = "Measure briefly: about two minutes for all suites.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the table, chart and JSON (default: bench-out).")
  private Path out = Path.of("bench-out");

  @CommandLine.ArgGroup private Mode mode = new Mode();

  static final class Mode {
    @Option(
        names = "--against",
        paramLabel = "REV",
        description = "Compare the working tree with a git revision, interleaved.")
    private @Nullable String against;

    @Option(names = "--peers", description = "Time C, SciPy and Octave beside evolv.")
    private boolean peers;

    @Option(
        names = "--whole-runs",
        description = "Time whole commands: other processors, a small heap, ten times the starts.")
    private boolean wholeRuns;

    @Option(
        names = "--check",
        description = "Run each kernel briefly, and judge answers and allocation but not time.")
    private boolean check;

    @Option(names = "--list", description = "Print the benchmarks' names.")
    private boolean list;

    @Option(names = "--record-inputs", description = "Print a new trials.csv, the suites' inputs.")
    private boolean record;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Entry> entries = Main.matching(filter);
    if (mode.list || mode.record) {
      System.out.print(
          mode.record
              ? Recorder.table()
              : entries.stream().map(entry -> entry.name() + "\n").collect(Collectors.joining()));
      return 0;
    }
    Files.createDirectories(out);
    if (mode.against != null) {
      Against.compare(mode.against, entries, quick).save(out.resolve("against.md"));
    } else if (mode.peers) {
      Peers.compare(quick).save(out.resolve("peers.md"));
    } else if (mode.wholeRuns) {
      WholeRuns.measure(quick).save(out.resolve("whole-runs.md"));
    } else {
      List<String> faults = guard(entries);
      faults.forEach(fault -> System.err.println("evolv: " + fault));
      return faults.isEmpty() ? 0 : 1;
    }
    return 0;
  }

  private List<String> guard(List<Entry> entries) throws IOException, InterruptedException {

    Guard guard =
        new Guard(
            Files.readAllLines(Main.root().resolve("bench/floors.csv")),
            Kernel.fastest().vectorBits());
    Sheet sheet =
        new Sheet(
            "path                         ",
            "of one ",
            "      ns",
            "  ± error",
            " bytes",
            "baseline",
            "      ns",
            " ratio",
            " floor");
    Jmh jmh = Jmh.ofThisBuild();
    Map<Entry, Double> ratios = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (Entry entry : entries) {
      List<Jmh.Timing> sides =
          jmh.run(
              entry,
              mode.check ? "kernel" : "kernel,baseline",
              mode.check ? Jmh.Effort.CHECK : quick ? Jmh.Effort.QUICK : Jmh.Effort.FULL);
      if (quick
          && !mode.check
          && guard.slowness(entry, sides.get(1).nanos() / sides.get(0).nanos()).isPresent()) {
        // A brief timing can be spoilt by another process, so only a full one convicts.
        sides = jmh.run(entry, "kernel,baseline", Jmh.Effort.FULL);
      }
      Jmh.Timing kernel = sides.get(0);
      double baseline = mode.check ? Double.NaN : sides.get(1).nanos();
      double ratio = baseline / kernel.nanos();
      sheet.row(
          entry.name(),
          entry.operation(),
          kernel.nanos(),
          kernel.error(),
          entry.instance().isAllocationFree() ? Guard.bytes(kernel) : kernel.bytes(),
          entry.baseline(),
          baseline,
          ratio,
          guard.floor(entry));
      Guard.allocation(entry, kernel).ifPresent(faults::add);
      if (!mode.check) {
        guard.slowness(entry, ratio).ifPresent(faults::add);
        ratios.put(entry, ratio);
      }
    }
    jmh.save(out.resolve("jmh.json"));
    Files.writeString(out.resolve("chart.svg"), Chart.of(ratios));
    sheet.save(out.resolve("suites.md"));
    return faults;
  }
}
