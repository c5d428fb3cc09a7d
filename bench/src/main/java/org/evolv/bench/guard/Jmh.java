package org.evolv.bench.guard;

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
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.HotPath;
import org.evolv.internal.simd.Kernel;

/** Times a path alone in JMH, from the jars of this or another build. */
final class Jmh {
  private static final String HOTSPOT_OPTIONS = "cli/src/dist/lib/hotspot.options";

  /**
   * C2 takes up to 1.5 seconds over a path of many methods, hence the warm-up. In a build whose
   * suites have two sides, {@code side} picks the path.
   */
  private static final String FLAGS =
      "-f 1 -wi 4 -w 500ms -i 5 -r 120ms -bm avgt -tu ns -foe true -rf json -p side=kernel";

  private final String classPath;
  private final List<String> jvmOptions;

  private Jmh(String classPath, List<String> jvmOptions) {
    this.classPath = classPath;
    this.jvmOptions = jvmOptions;
  }

  /** Takes another checkout's jars, which run with that checkout's options for HotSpot. */
  static Jmh of(String classPath, Path checkout) throws IOException {
    List<String> options = new ArrayList<>(jvmOptions());
    options.removeAll(Files.readAllLines(Revision.root().resolve(HOTSPOT_OPTIONS)));
    if (Files.exists(checkout.resolve(HOTSPOT_OPTIONS))) {
      options.add(0, "@" + checkout.resolve(HOTSPOT_OPTIONS));
    }
    return new Jmh(classPath, options);
  }

  static Jmh ofThisBuild() {
    return new Jmh(System.getProperty("java.class.path"), jvmOptions());
  }

  /** Returns this JVM's options, so that a fork runs as the launcher runs evolv. */
  static List<String> jvmOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-Devolv."))
        .toList();
  }

  /** Returns the value of a suite's parameter for the kernel that this JVM takes. */
  static String kernel() {
    return Kernel.fastest().vectorBits() > 0 ? HotPath.VECTOR : HotPath.SCALAR;
  }

  /** Returns the time of one operation. */
  double nanos(Entry entry) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path json = scratch.folder().resolve("result.json");
      List<Object> command =
          new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")));
      // JMH hands its own JVM's options to each fork, and here in place of a suite's.
      command.addAll(jvmOptions);
      command.addAll(
          List.of(
              "-cp",
              classPath,
              "org.openjdk.jmh.Main",
              Pattern.quote(entry.suite().getName() + "."),
              "-rff",
              json,
              "-jvmArgsPrepend",
              "-D" + HotPath.REPEAT + "=1",
              "-p",
              "kernel=" + kernel()));
      command.addAll(
          List.of(
              (FLAGS
                      + " -opi "
                      + entry.operations()
                      + (entry.kind().isEmpty() ? "" : " -p kind=" + entry.kind()))
                  .split(" ", -1)));
      ChildProcess child = ChildProcess.run(Map.of(), command.toArray());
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
      return number(JSON.std.listFrom(json.toFile()).get(0), "primaryMetric", "score");
    }
  }

  private static double number(Object json, String... keys) {
    Object value = json;
    for (String key : keys) {
      value = Objects.requireNonNull(((Map<?, ?>) value).get(key), key);
    }
    return Double.parseDouble(value.toString());
  }
}
