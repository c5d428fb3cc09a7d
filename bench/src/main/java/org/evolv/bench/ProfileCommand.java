package org.evolv.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import jdk.jfr.Recording;
import one.convert.Arguments;
import one.convert.JfrToFlame;
import org.evolv.Evolv;
import org.evolv.bench.host.Samples;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.host.ThreadTimes;
import org.evolv.bench.suites.Entry;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A flame graph and the hottest methods, from Java Flight Recorder, which needs no privileges. */
@Command(
    name = "profile",
    description =
        "Write a flame graph of a benchmark or of the default search, and print the hottest methods"
            + " and the time in scalar code and in the JIT compilers.",
    footer = {"  ./evolv profile search", "  ./evolv profile objective/3 --alloc"})
final class ProfileCommand implements Callable<Integer> {
  private static final int SHOWN = 20;

  @CommandLine.Parameters(
      paramLabel = "NAME",
      description = "A name from 'bench --list', or search.")
  private String name;

  @Option(names = "--alloc", description = "Sample allocation instead of CPU time.")
  private boolean allocation;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long a benchmark runs (default: 5).")
  private int seconds = 5;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the flame graph (default: bench-out).")
  private Path out = Path.of("bench-out");

  @Override
  public Integer call() throws IOException {
    if (seconds < 1) {
      throw new IllegalArgumentException("--seconds must be at least 1");
    }
    Runnable work =
        name.equals("search")
            ? () -> Evolv.of(Settings.defaults()).solve((done, all) -> {})
            : benchmark();
    Path page =
        Files.createDirectories(out)
            .resolve(name.replace('/', '-') + (allocation ? "-alloc.html" : "-cpu.html"));
    try (Scratch scratch = Scratch.create();
        Recording recording = new Recording()) {
      if (allocation) {
        recording.enable("jdk.ObjectAllocationInNewTLAB").withStackTrace();
        recording.enable("jdk.ObjectAllocationOutsideTLAB").withStackTrace();
      } else {
        recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      }
      ThreadTimes times = new ThreadTimes();
      times.follow(ProcessHandle.current().pid());
      try (times) {
        recording.start();
        work.run();
        recording.stop();
      }
      Path file = scratch.folder().resolve("profile.jfr");
      recording.dump(file);
      Samples samples = Samples.read(file);
      printHottest(samples);
      if (!allocation) {
        printOverheads(samples, times);
      }
      JfrToFlame.convert(
          file.toString(),
          page.toString(),
          allocation
              ? new Arguments("--simple", "--alloc", "--total", "--title", name + ": allocation")
              : new Arguments("--simple", "--title", name + ": CPU"));
    }
    System.err.println("Open " + page + ".");
    return 0;
  }

  /** A suite's name alone runs all of its kinds in turn. */
  private Runnable benchmark() {
    List<Entry> named =
        Main.matching(name).stream()
            .filter(entry -> (entry.name() + "/").startsWith(name + "/"))
            .toList();
    List<DoubleSupplier> calls =
        (named.isEmpty() ? Main.matching(name) : named)
            .stream()
                .map(entry -> entry.instance().ready(Kernel.fastest(), entry.operations()))
                .toList();
    return () -> {
      for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end; ) {
        for (int i = 0; i < calls.size(); i++) {
          if (Double.isNaN(calls.get(i).getAsDouble())) {
            throw new IllegalStateException("wrong answer: " + name + " gives NaN");
          }
        }
      }
    };
  }

  /** The threads' times count from the start of Java. */
  private void printOverheads(Samples samples, ThreadTimes times) {
    System.out.printf("%nScalar methods: %.1f%% of the samples", 100 * samples.scalarShare());
    if (times.workers() > 0) {
      System.out.printf(
          ", or %.1f s of the workers' %.1f s of CPU time",
          samples.scalarShare() * times.workers(), times.workers());
    }
    if (ThreadTimes.areAvailable()) {
      System.out.printf(
          "%nCompiler threads: %.1f s of the process's %.1f s of CPU time%n",
          times.compilers(), times.all());
    } else {
      System.out.printf(
          "%nCompiler threads: %.1f s of elapsed time%n",
          ManagementFactory.getCompilationMXBean().getTotalCompilationTime() / 1e3);
    }
  }

  private void printHottest(Samples samples) {
    long total = samples.total();
    System.out.printf(
        "%,d %s in evolv's methods%n", total, allocation ? "bytes allocated" : "samples");
    samples.weights().entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(SHOWN)
        .forEach(
            hot ->
                System.out.printf(
                    "%5.1f%%  %s%n", 100.0 * hot.getValue() / (double) total, hot.getKey()));
  }
}
