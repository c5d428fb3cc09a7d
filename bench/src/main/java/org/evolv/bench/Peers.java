package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.evolv.internal.chain.ChainEvaluator;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The same work in C, SciPy and Octave, beside evolv. */
final class Peers {
  private static final Path SOURCES = Main.root().resolve("bench/peers");
  private static final Path POINTS = Main.root().resolve("engine/src/test/reference/responses.csv");
  private static final int STARTS = Setting.STARTS.defaultValue();

  private final Scratch scratch;
  private final Path yardstick;
  private final Sheet sheet =
      new Sheet(
          "work                        ", "program", "      time", "unit", " evolv's lead", "note");

  private Peers(Scratch scratch) throws IOException {
    this.scratch = scratch;
    yardstick = scratch.folder().resolve("yardstick");
  }

  static Sheet compare(boolean quick) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Peers peers = new Peers(scratch);
      boolean hasC =
          Child.succeeds(
              "cc",
              "-O3",
              "-march=native",
              "-mprefer-vector-width=256",
              "-ffast-math",
              "-fopenmp-simd",
              SOURCES.resolve("yardstick.c"),
              "-o",
              peers.yardstick,
              "-lmvec",
              "-lm");
      peers.evaluations(hasC);
      peers.searches(hasC, quick ? 1 : 3);
      return peers.sheet;
    }
  }

  private void evaluations(boolean hasC) throws IOException, InterruptedException {
    List<String[]> rows =
        Files.readAllLines(POINTS).stream()
            .filter(line -> line.startsWith("optimum,"))
            .map(line -> line.split(",", -1))
            .toList();
    Path points =
        Files.write(
            scratch.folder().resolve("points"),
            rows.stream()
                .map(
                    row ->
                        Network.named(row[1]).index()
                            + " "
                            + String.join(" ", Arrays.copyOfRange(row, 2, 17)))
                .toList());
    double ours = evaluationMicros(rows);
    String work = "one evaluation, from cold";
    sheet.row(work, "evolv", ours, "µs", "", "to 1e-7 bits");
    if (hasC) {
      double micros =
          Child.require(Map.of(), "sh", "-c", "exec \"$0\" bench < \"$1\"", yardstick, points)
                  .number("(\\d+) ns per")
              / 1000;
      sheet.row(work, "C", micros, "µs", micros / ours, "to 3e-6 bits");
    } else {
      sheet.row(work, "C", "", "", "", "skipped: needs a C compiler and glibc's libmvec");
    }
    if (Child.succeeds("python3", "-c", "import scipy")) {
      script(
          work,
          "SciPy",
          ours,
          Child.require(
              Map.of(), "python3", "-W", "ignore", SOURCES.resolve("scipy_peer.py"), POINTS));
    } else {
      sheet.row(work, "SciPy", "", "", "", "skipped: needs python3 with SciPy");
    }
    if (Child.succeeds("octave", "-q", "--eval", "pkg load control")) {
      script(
          work,
          "Octave",
          ours,
          Child.require(Map.of(), "octave", "-q", SOURCES.resolve("octave_peer.m"), points));
    } else {
      sheet.row(work, "Octave", "", "", "", "skipped: needs octave with its control package");
    }
  }

  private void script(String work, String program, double ours, Child child) {
    double micros = child.number("(\\d+) us per");
    sheet.row(
        work,
        program,
        micros,
        "µs",
        micros / ours,
        child.output().replaceAll("(?s).*per evaluation, ([^\n]*).*", "$1"));
  }

  /** Like the C peer it loops over the points for a second, here after four to compile. */
  private static double evaluationMicros(List<String[]> rows) {
    Kernel kernel = Kernel.fastest();
    List<ChainEvaluator> byNetwork =
        Network.all().stream()
            .map(network -> new ChainEvaluator(network, kernel, Settings.defaults()))
            .toList();
    List<ChainEvaluator> evaluators =
        rows.stream().map(row -> byNetwork.get(Network.named(row[1]).index())).toList();
    List<double[]> thetas =
        rows.stream()
            .map(row -> Arrays.stream(row, 2, 17).mapToDouble(Double::parseDouble).toArray())
            .toList();
    long done = 0;
    for (int second = 0; second < 5; second++) {
      done = 0;
      for (long end = System.nanoTime() + 1_000_000_000;
          System.nanoTime() < end;
          done += rows.size()) {
        for (int i = 0; i < rows.size(); i++) {
          evaluators.get(i).value(Quantity.INFORMATION, thetas.get(i));
        }
      }
    }
    return 1e6 / (double) done;
  }

  private void searches(boolean hasC, int rounds) throws IOException, InterruptedException {
    Child.require(Map.of(), Main.root().resolve("evolv"), "--version");
    for (int round = 1; round <= rounds; round++) {
      String work = "default search, round " + round;
      Child ours = scratch.evolv("", "search", STARTS);
      sheet.row(
          work,
          "evolv",
          ours.seconds(),
          "s",
          "",
          effort(ours.number("(\\d+) evaluations"), ours.number("Wrote (\\d+)")));
      if (hasC) {
        searchInC(work, ours.seconds());
      }
    }
  }

  /** A process a network, as many at once as there are CPUs. */
  private void searchInC(String work, double ours) throws IOException, InterruptedException {
    Child child =
        Child.require(
            Map.of(),
            "sh",
            "-c",
            "seq 0 23 | xargs -P \"$1\" -I{} sh -c '\"$0\" search {} \"$1\" > \"$0.{}\"' \"$0\""
                + " \"$2\"",
            yardstick,
            Runtime.getRuntime().availableProcessors(),
            STARTS);
    List<String[]> ends = new ArrayList<>();
    for (Network network : Network.all()) {
      Files.readAllLines(Path.of(yardstick + "." + network.index()))
          .forEach(line -> ends.add(line.split(" ", -1)));
    }
    sheet.row(
        work,
        "C",
        child.seconds(),
        "s",
        child.seconds() / ours,
        effort(
            ends.stream().mapToDouble(end -> Double.parseDouble(end[28])).sum(),
            (double)
                ends.stream()
                    .filter(end -> !end[2].endsWith("nan") && Double.parseDouble(end[2]) >= 2)
                    .count()));
  }

  private static String effort(double evaluations, double solutions) {
    return String.format("%,.0f evaluations, %,.0f solutions", evaluations, solutions);
  }
}
