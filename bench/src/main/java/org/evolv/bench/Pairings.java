package org.evolv.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.evolv.bench.pairing.Paired;
import org.evolv.bench.pairing.Rival;
import org.evolv.bench.suites.Entry;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs {@link Paired} in JMH, with fresh JVMs for each path, and keeps the results. */
final class Pairings {
  /** How long to measure. */
  enum Thoroughness {
    FULL(3, 1800, 9, 250),
    QUICK(1, 900, 7, 170),
    CHECK(1, 200, 3, 100);

    private final int forks;
    private final int warmUpMillis;
    private final int iterations;
    private final int iterationMillis;

    Thoroughness(int forks, int warmUpMillis, int iterations, int iterationMillis) {
      this.forks = forks;
      this.warmUpMillis = warmUpMillis;
      this.iterations = iterations;
      this.iterationMillis = iterationMillis;
    }
  }

  /** Even a silent JMH passes on what its forks print. */
  private static final OutputFormat SILENT =
      OutputFormatFactory.createFormatInstance(
          new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);

  private final Rival rival;
  private final int repeat;
  private final List<RunResult> results = new ArrayList<>();

  /** Each path will do its work {@code repeat} times. */
  Pairings(Rival rival, int repeat) {
    this.rival = rival;
    this.repeat = repeat;
  }

  Timing time(Entry entry, Thoroughness effort) throws IOException {
    RunResult result;
    try {
      result = new Runner(options(entry, effort), SILENT).runSingle();
    } catch (RunnerException failure) {
      throw new IOException(entry.name() + " failed: " + rootCause(failure).getMessage(), failure);
    }
    results.add(result);
    ListStatistics nanos = iterations(result, "nanos");
    boolean alone = rival == Rival.NONE;
    return new Timing(
        nanos.getPercentile(50),
        nanos.getMeanErrorAt(0.999),
        iterations(result, "bytes").getPercentile(50),
        alone ? Double.NaN : iterations(result, "rivalNanos").getPercentile(50),
        alone ? Double.NaN : iterations(result, "ratio").getPercentile(50));
  }

  private Options options(Entry entry, Thoroughness effort) {
    return new OptionsBuilder()
        .include(Pattern.quote(Paired.class.getName() + "."))
        .param("path", entry.name())
        .param("rival", rival.name())
        .param("repeat", Integer.toString(repeat))
        .param("warmUpMillis", Integer.toString(effort.warmUpMillis))
        .jvmArgs(Jmh.jvmOptions().toArray(String[]::new))
        .forks(effort.forks)
        .warmupIterations(0)
        .measurementIterations(effort.iterations)
        .measurementTime(TimeValue.milliseconds(effort.iterationMillis))
        .syncIterations(false)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .shouldFailOnError(true)
        .build();
  }

  /** JMH hands over a fork's failure as a suppressed exception. */
  private static Throwable rootCause(Throwable failure) {
    Throwable inner =
        failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
    return inner == null ? failure : rootCause(inner);
  }

  private static ListStatistics iterations(RunResult result, String counter) {
    return new ListStatistics(
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .flatMap(iteration -> iteration.getRawSecondaryResults().get(counter).stream())
            .mapToDouble(value -> value.getScore())
            .toArray());
  }

  void save(Path file) {
    ResultFormatFactory.getInstance(ResultFormatType.JSON, file.toString()).writeOut(results);
  }
}
