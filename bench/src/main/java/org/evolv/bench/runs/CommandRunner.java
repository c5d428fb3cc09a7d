package org.evolv.bench.runs;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.host.ThreadTimes;
import org.evolv.model.Network;

/** Runs whole commands of this checkout and of the release, each with an output of its own. */
final class CommandRunner {
  static final String FIRST_RELEASE = "eb89ad2";
  static final String SECOND_RELEASE = "f1a572e";

  private final Scratch scratch;

  /** By commit, the launchers of the releases that have been built. */
  private final Map<String, Path> releases = new HashMap<>();

  CommandRunner(Scratch scratch) throws IOException, InterruptedException {
    this.scratch = scratch;
    ChildProcess.require(Map.of(), current(), "--version");
  }

  Path current() {
    return Revision.root().resolve("evolv");
  }

  static Path examples() {
    return Revision.root().resolve("examples/points.csv");
  }

  /** Returns a release's launcher, which is built at the first call. */
  Path release(String commit) throws IOException, InterruptedException {
    Path release = releases.get(commit);
    if (release == null) {
      System.err.println("Building the release " + commit + ".");
      release =
          Revision.checkOut(
                  commit, new Scratch(Files.createTempDirectory(scratch.folder(), "release")))
              .resolve("evolv");
      releases.put(commit, release);
      ChildProcess.require(environment(release, ""), release, "--version");
    }
    return release;
  }

  private Map<String, String> environment(Path launcher, String jvmOptions) {
    String options = System.getenv().getOrDefault("EVOLV_OPTS", "") + " " + jvmOptions;
    return releases.containsValue(launcher)
        ? Map.of(
            "EVOLV_OPTS", options, "EVOLV_BUILD_DIR", launcher.resolveSibling(".build").toString())
        : Map.of("EVOLV_OPTS", options);
  }

  /** Runs a command of this checkout that takes a run folder, with spaces between its words. */
  ChildProcess run(String command, Object... more) throws IOException, InterruptedException {
    return run(current(), "", command, more);
  }

  /** Runs such a command by either launcher, with options for its JVM. */
  ChildProcess run(Path launcher, String jvmOptions, String command, Object... more)
      throws IOException, InterruptedException {
    try (Scratch run = new Scratch(Files.createTempDirectory(scratch.folder(), "run"))) {
      return runInto(run.folder(), launcher, jvmOptions, command, more);
    }
  }

  /** As that, into a folder that stays. */
  ChildProcess runInto(
      Path folder, Path launcher, String jvmOptions, String command, Object... more)
      throws IOException, InterruptedException {
    return ChildProcess.require(
        environment(launcher, jvmOptions), words(folder, launcher, command, more));
  }

  /**
   * As {@link #run(Path, String, String, Object...)}, and reads the times of the JVM's threads
   * meanwhile.
   */
  ChildProcess watch(ThreadTimes times, Path launcher, String jvmOptions, String command)
      throws IOException, InterruptedException {
    try (times;
        Scratch run = new Scratch(Files.createTempDirectory(scratch.folder(), "run"))) {
      return ChildProcess.watch(
          environment(launcher, jvmOptions), times::follow, words(run.folder(), launcher, command));
    }
  }

  private static Object[] words(Path folder, Path launcher, String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of(launcher));
    words.addAll(List.of(command.split(" ", -1)));
    words.addAll(List.of(more));
    words.addAll(List.of("--out", folder));
    return words.toArray();
  }

  /** Writes a settings file. */
  Path settings(String text) throws IOException {
    return Files.writeString(scratch.folder().resolve("settings.toml"), text);
  }

  ChildProcess evaluate(Path launcher, Path table) throws IOException, InterruptedException {
    return silently(environment(launcher, ""), launcher, "evaluate", table);
  }

  ChildProcess copy(Path table) throws IOException, InterruptedException {
    return silently(
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-XX:+UseParallelGC",
        "-XX:MaxNewSize=32m",
        "-cp",
        System.getProperty("java.class.path"),
        TableCopy.class.getName(),
        table);
  }

  /** A million rows of output would fill this process's heap, or time the disk. */
  private static ChildProcess silently(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" > /dev/null", "sh"));
    words.addAll(List.of(command));
    return ChildProcess.require(environment, words.toArray());
  }

  /** Writes a table of all networks, with each example's parameters scaled by 1 to 2 at random. */
  Path table(int rows) throws IOException {
    List<List<String>> examples =
        Files.readAllLines(examples()).stream().map(line -> List.of(line.split(",", -1))).toList();
    List<String> names = Network.all().get(0).parameterNames();
    SplittableRandom random = new SplittableRandom(1);
    Path table = scratch.folder().resolve("points.csv");
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("network," + String.join(",", names) + "\n");
      for (int row = 0; row < rows; row++) {
        List<String> example = examples.get(random.nextInt(1, examples.size()));
        out.write(Network.all().get(row % Network.all().size()).name());
        for (String name : names) {
          double value = Double.parseDouble(example.get(examples.get(0).indexOf(name)));
          out.write("," + value * random.nextDouble(1, 2));
        }
        out.write('\n');
      }
    }
    return table;
  }
}
