package org.evolv.bench.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.evolv.bench.suites.HotPath;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What follows {@code --} on {@code bench}.
 *
 * @param any whether there is anything
 */
public record JmhArguments(CommandLineOptions options, boolean any) {
  public static JmhArguments parse(List<String> words) {
    CommandLineOptions options;
    try {
      options = new CommandLineOptions(words.toArray(String[]::new));
      for (ProfilerConfig profiler : options.getProfilers()) {
        ProfilerFactory.getProfilerOrException(profiler);
      }
    } catch (CommandLineOptionException | ProfilerException wrong) {
      throw new IllegalArgumentException(
          "JMH refuses what follows --: "
              + String.valueOf(wrong.getMessage()).lines().findFirst().orElse("")
              + "; './evolv bench -- -h' lists its options, and -lprof its profilers",
          wrong);
    }
    if (!options.getIncludes().isEmpty()
        || !options.getExcludes().isEmpty()
        || options.shouldList()
        || options.shouldListWithParams()
        || options.getParameter("kind").hasValue()) {
      throw new IllegalArgumentException(
          "choose the paths before --, as in './evolv bench objective/3 -- -prof gc'; --list names"
              + " them");
    } else if (options.getOperationsPerInvocation().hasValue()
        || options.getMeasurementBatchSize().hasValue()
        || options.getOutput().hasValue()) {
      throw new IllegalArgumentException(
          "bench sets JMH's -opi, -bs and -o itself; leave them out");
    } else if (!List.of(HotPath.VECTOR, HotPath.SCALAR)
        .containsAll(options.getParameter("kernel").orElse(List.of()))) {
      throw new IllegalArgumentException("-p kernel is vector or scalar");
    }
    return new JmhArguments(options, !words.isEmpty());
  }

  /** Prints what JMH has been asked for instead of a run, and returns whether there was any. */
  public boolean answersQuestion() throws IOException {
    if (options.shouldHelp()) {
      options.showHelp();
    } else if (options.shouldListProfilers()) {
      options.listProfilers();
    } else if (options.shouldListResultFormats()) {
      options.listResultFormats();
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether the first kernel that they ask for is the scalar one. */
  boolean asksForScalar() {
    return options.getParameter("kernel").orElse(List.of()).stream()
        .limit(1)
        .anyMatch(HotPath.SCALAR::equals);
  }

  /** JMH's log holds what profilers find. Even a silent JMH passes on what its forks print. */
  OutputFormat output() {
    return any
        ? OutputFormatFactory.createFormatInstance(
            new PrintStream(System.err, true, UTF_8) {
              @Override
              public void close() {
                flush();
              }
            },
            options.verbosity().orElse(VerboseMode.NORMAL))
        : OutputFormatFactory.createFormatInstance(
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);
  }

  /**
   * Prints JMH's table, and writes the file that they ask for, which each path's run has
   * overwritten.
   */
  void summarize(Collection<RunResult> results) {
    if (any) {
      System.out.println();
      ResultFormatFactory.getInstance(ResultFormatType.TEXT, System.out).writeOut(results);
    }
    if (options.getResult().hasValue() || options.getResultFormat().hasValue()) {
      ResultFormatType type = options.getResultFormat().orElse(Defaults.RESULT_FORMAT);
      String file =
          options
              .getResult()
              .orElse(Defaults.RESULT_FILE_PREFIX + "." + type.toString().toLowerCase(Locale.ROOT));
      ResultFormatFactory.getInstance(type, file).writeOut(results);
    }
  }
}
