package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.evolv.bench.host.ChildProcess;
import org.evolv.model.Network;
import org.evolv.model.Setting;

/** One of the C programs in bench/peers, compiled. */
record NativePeer(Path program) {
  /** The columns of a search's output, from 0. */
  private static final int INFORMATION = 2;

  private static final int EVALUATIONS = 28;

  /** What a search of all networks cost and found, in C or in evolv. */
  record Searched(double seconds, long evaluations, long solutions) {}

  /** Compiles a source into a folder. It is empty where the compiler or libmvec is missing. */
  static Optional<NativePeer> compile(Path source, String march, int vectorBits, Path folder)
      throws InterruptedException {
    Path program = folder.resolve(source.getFileName().toString().replace(".c", ""));
    return ChildProcess.succeeds(
            "cc",
            "-O3",
            "-march=" + march,
            "-mprefer-vector-width=" + vectorBits,
            "-ffast-math",
            "-fopenmp-simd",
            source,
            "-o",
            program,
            "-lmvec",
            "-lm")
        ? Optional.of(new NativePeer(program))
        : Optional.empty();
  }

  /** Returns the yardstick's time for one evaluation, looping over a file's points for a second. */
  double evaluationMicros(Path points) throws IOException, InterruptedException {
    return ChildProcess.require(Map.of(), "sh", "-c", "exec \"$0\" bench < \"$1\"", program, points)
            .number("(\\d+) ns per")
        / 1000;
  }

  /** Searches with a process a network, as many at once as there are CPUs. */
  Searched search(int starts) throws IOException, InterruptedException {
    ChildProcess child =
        ChildProcess.require(
            Map.of(),
            "sh",
            "-c",
            "seq 0 \"$1\" | xargs -P \"$2\" -I{} sh -c '\"$0\" search {} \"$1\" > \"$0.{}\"'"
                + " \"$0\" \"$3\"",
            program,
            Network.all().size() - 1,
            Runtime.getRuntime().availableProcessors(),
            starts);
    long evaluations = 0;
    long solutions = 0;
    for (Network network : Network.all()) {
      for (String line : Files.readAllLines(Path.of(program + "." + network.index()))) {
        String[] end = line.split(" ", -1);
        evaluations += Long.parseLong(end[EVALUATIONS]);
        solutions += isSolution(end[INFORMATION]) ? 1 : 0;
      }
    }
    return new Searched(child.seconds(), evaluations, solutions);
  }

  private static boolean isSolution(String information) {
    return !information.endsWith("nan")
        && !information.endsWith("inf")
        && Double.parseDouble(information) >= Setting.THRESHOLD.defaultValue();
  }
}
