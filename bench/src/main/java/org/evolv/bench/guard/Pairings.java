package org.evolv.bench.guard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.bench.pairing.Pairing;
import org.evolv.bench.pairing.Rival;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.HotPath;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.ListStatistics;

/** Runs paths in JMH with a {@link Pairing}, each in fresh JVMs, and keeps the results. */
public final class Pairings {
  /** How long to measure. */
  public enum Thoroughness {
    FULL(3, 1500, 5, 150),
    QUICK(1, 900, 5, 120),
    CHECK(1, 200, 3, 60);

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

  /** The first is followed by the warm-up of the slices, and the others compile JMH's own loop. */
  private static final int WARM_UP_ITERATIONS = 2;

  private final JmhArguments given;
  private final int repeat;
  private final List<RunResult> results = new ArrayList<>();

  /** Each path will do its work {@code repeat} times. */
  Pairings(JmhArguments given, int repeat) {
    this.given = given;
    this.repeat = repeat;
  }

  /** Times a path beside some rivals, of which the table shows the first. */
  Timing time(Entry entry, Thoroughness effort, Rival... rivals) throws IOException {
    Set<Rival> all = EnumSet.noneOf(Rival.class);
    all.addAll(List.of(rivals));
    Collection<RunResult> runs;
    try {
      runs = new Runner(options(entry, effort, all), given.output()).run();
    } catch (RunnerException failure) {
      throw new IOException(entry.name() + " failed: " + rootCause(failure).getMessage(), failure);
    }
    // A second measurement replaces the first.
    results.removeIf(
        earlier ->
            runs.stream().anyMatch(run -> run.getParams().id().equals(earlier.getParams().id())));
    results.addAll(runs);
    RunResult result =
        runs.stream()
            .findFirst()
            .orElseThrow(() -> new IOException(entry.name() + " gave no result"));
    boolean averaged = result.getParams().getMode() == Mode.AverageTime;
    double unit = (double) TimeUnit.NANOSECONDS.convert(1, result.getParams().getTimeUnit());
    return new Timing(
        averaged ? unit * result.getPrimaryResult().getScore() : median(result, Pairing.TIME),
        averaged ? unit * result.getPrimaryResult().getScoreError() : Double.NaN,
        median(result, Pairing.BYTES),
        rivals.length == 0 ? Double.NaN : median(result, Pairing.time(rivals[0])),
        rivals.length == 0 ? Double.NaN : median(result, Pairing.ratio(rivals[0])),
        all.contains(Rival.TWIN) ? median(result, Pairing.ratio(Rival.TWIN)) : Double.NaN);
  }

  /** What the user has given wins. */
  private Options options(Entry entry, Thoroughness effort, Set<Rival> rivals) {
    Options user = given.options();
    TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(user)
            .include(Pattern.quote(entry.suite().getName() + "."))
            .addProfiler(
                Pairing.class,
                Pairing.options(entry.name(), effort.warmUpMillis, effort.iterationMillis, rivals))
            .operationsPerInvocation(entry.operations())
            // This JVM's options take the place of those that a suite brings.
            .jvmArgsPrepend(
                Stream.of(
                        Jmh.jvmOptions(),
                        List.of("-D" + HotPath.REPEAT + "=" + repeat),
                        user.getJvmArgsPrepend().orElse(List.of()))
                    .flatMap(Collection::stream)
                    .toArray(String[]::new))
            .jvmArgs(user.getJvmArgs().orElse(List.of()).toArray(String[]::new))
            .forks(user.getForkCount().orElse(effort.forks))
            .warmupIterations(user.getWarmupIterations().orElse(WARM_UP_ITERATIONS))
            .warmupTime(user.getWarmupTime().orElse(iteration))
            .measurementIterations(user.getMeasurementIterations().orElse(effort.iterations))
            .measurementTime(user.getMeasurementTime().orElse(iteration))
            .syncIterations(user.shouldSyncIterations().orElse(false))
            .shouldFailOnError(true);
    if (!user.getParameter("kernel").hasValue()) {
      options.param("kernel", Jmh.kernel());
    }
    return (entry.kind().isEmpty() ? options : options.param("kind", entry.kind())).build();
  }

  /** JMH hands over a fork's failure as a suppressed exception. */
  private static Throwable rootCause(Throwable failure) {
    Throwable inner =
        failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
    return inner == null ? failure : rootCause(inner);
  }

  private static double median(RunResult result, String label) {
    return new ListStatistics(
            result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .flatMap(iteration -> iteration.getRawSecondaryResults().get(label).stream())
                .mapToDouble(value -> value.getScore())
                .toArray())
        .getPercentile(50);
  }

  void save(Path file) {
    ResultFormatFactory.getInstance(ResultFormatType.JSON, file.toString()).writeOut(results);
  }

  /** Gives a user who has spoken to JMH its own account of all paths. */
  void summarize() {
    given.summarize(results);
  }
}
