package org.evolv.bench;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.evolv.bench.suites.Entry;

/** Runs benchmarks in JMH, from the jars of this or another build, and keeps their JSON. */
final class Jmh {
  /** How long to measure. */
  enum Effort {
    FULL("-f 3 -wi 4 -w 500ms -i 5 -r 400ms"),
    QUICK("-f 1 -wi 3 -w 200ms -i 5 -r 120ms"),
    CHECK("-f 1 -wi 2 -w 200ms -i 3 -r 100ms");

    private final String flags;

    Effort(String flags) {
      this.flags = flags;
    }
  }

  /**
   * One side's result an operation.
   *
   * @param error half of JMH's 99.9% confidence interval
   * @param bytes the median over iterations, since one of them may catch the compiler at work
   */
  record Timing(double nanos, double error, double bytes) {}

  private final String classPath;
  private final List<Object> results = new ArrayList<>();

  Jmh(String classPath) {
    this.classPath = classPath;
  }

  static Jmh ofThisBuild() {
    return new Jmh(System.getProperty("java.class.path"));
  }

  /** Times the kernel, the baseline or both, as in {@code kernel,baseline}. */
  List<Timing> run(Entry entry, String sides, Effort effort)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path json = scratch.folder().resolve("result.json");
      List<Object> command =
          new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")));
      // JMH hands its own JVM's options to each fork, so the forks run as the launcher runs evolv.
      ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .filter(option -> !option.startsWith("-Devolv."))
          .forEach(command::add);
      command.addAll(
          List.of(
              "-cp",
              classPath,
              "org.openjdk.jmh.Main",
              Pattern.quote(entry.suite().getName() + "."),
              "-rff",
              json));
      command.addAll(
          List.of(
              (effort.flags
                      + " -bm avgt -tu ns -foe true -prof gc -rf json -opi "
                      + entry.operations()
                      + " -p side="
                      + sides
                      + (entry.kind().isEmpty() ? "" : " -p kind=" + entry.kind()))
                  .split(" ", -1)));
      Child child = Child.run(Map.of(), command.toArray());
      if (child.status() != 0) {
        throw new IOException(
            entry.name()
                + " failed: "
                + child
                    .output()
                    .lines()
                    .filter(line -> line.matches(".*(Exception|Error|ERROR).*"))
                    .findFirst()
                    .orElse(child.output())
                    .replace("java.lang.IllegalStateException: ", ""));
      }
      List<Object> measured = JSON.std.listFrom(json.toFile());
      results.addAll(measured);
      return measured.stream().map(Jmh::timing).toList();
    }
  }

  private static Timing timing(Object result) {
    return new Timing(
        number(result, "primaryMetric", "score"),
        number(result, "primaryMetric", "scoreError"),
        number(result, "secondaryMetrics", "gc.alloc.rate.norm", "scorePercentiles", "50.0"));
  }

  private static double number(Object json, String... keys) {
    Object value = json;
    for (String key : keys) {
      value = Objects.requireNonNull(((Map<?, ?>) value).get(key), key);
    }
    return Double.parseDouble(value.toString());
  }

  void save(Path file) throws IOException {
    Files.writeString(
        file, JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(results) + "\n");
  }
}
