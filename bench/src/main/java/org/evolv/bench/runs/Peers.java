package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.runs.NativePeer.Searched;
import org.evolv.bench.suites.Defaults;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The same work in C, SciPy and Octave, beside evolv. The programs take turns, since a machine's
 * speed drifts, and a ratio is the median of the rounds' own ratios.
 */
public final class Peers {
  private static final Path SOURCES = Revision.root().resolve("bench/peers");
  private static final Path POINTS =
      Revision.root().resolve("engine/src/test/reference/responses.csv");
  private static final String EVALUATION = "one standalone evaluation";
  private static final int EVALUATION_ROUNDS = 5;
  private static final int SECONDS_TO_COMPILE = 4;
  private static final String NO_C = "needs a C compiler for x86-64 and glibc's libmvec";

  /** In the order of their turns, which sets tuned C between the two that are held to it. */
  private enum PeerProgram {
    EVOLV("evolv"),
    TUNED("tuned C"),
    REPRODUCE("evolv reproduce"),
    GRADIENT("evolv gradient"),
    YARDSTICK("yardstick C"),
    OVERNIGHT("overnight C");

    private final String label;

    PeerProgram(String label) {
      this.label = label;
    }
  }

  private final Scratch scratch;
  private final Map<PeerProgram, NativePeer> compiled = new EnumMap<>(PeerProgram.class);
  private final MarkdownTable sheet =
      new MarkdownTable(
          "work                     ",
          "program        ",
          "   time",
          "unit",
          "      ÷ evolv",
          " ÷ tuned C",
          " ÷ yardstick",
          "note");

  private Peers(Scratch scratch) throws IOException {
    this.scratch = scratch;
  }

  public static MarkdownTable compare(boolean quick) throws IOException, InterruptedException {
    return compare(Setting.STARTS.defaultValue(), quick ? 1 : 3);
  }

  static MarkdownTable compare(int starts, int rounds) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Peers peers = new Peers(scratch);
      String march = march();
      peers.compile(PeerProgram.YARDSTICK, "yardstick.c", march, 256);
      peers.compile(PeerProgram.TUNED, "tuned.c", march, 512);
      peers.compile(PeerProgram.OVERNIGHT, "overnight.c", march, 512);
      peers.evaluations();
      peers.overnight();
      peers.searches(starts, rounds);
      peers.sheet.line(
          "\n"
              + "Each ÷ column is the row's time divided by that program's. A search is timed from"
              + " launch to exit, with "
              + starts
              + " starts per network; `reproduce` also runs the analysis. C is compiled with"
              + " -march="
              + march
              + ", and the yardstick's flags limit it to 256-bit vectors.");
      return peers.sheet;
    }
  }

  /** Keeps C from AVX-512 where evolv is kept from it, unless MARCH says otherwise. */
  private static String march() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    boolean heldBack =
        Kernel.fastest().vectorBits() < 512
            && Files.isReadable(info)
            && Files.readString(info).contains("avx512f");
    return System.getenv().getOrDefault("MARCH", heldBack ? "haswell" : "native");
  }

  private void compile(PeerProgram program, String source, String march, int vectorBits)
      throws InterruptedException {
    NativePeer.compile(SOURCES.resolve(source), march, vectorBits, scratch.folder())
        .ifPresentOrElse(peer -> compiled.put(program, peer), () -> skip("", program.label, NO_C));
  }

  private void skip(String work, String program, String why) {
    sheet.row(work, program, "", "", "", "", "", "skipped: " + why);
  }

  /** Writes a program's median time over some rounds, and its ratios to the others in them. */
  private void row(
      String work,
      PeerProgram program,
      String unit,
      List<Map<PeerProgram, Double>> rounds,
      String note) {
    sheet.row(
        work,
        program.label,
        median(rounds.size(), i -> rounds.get(i).getOrDefault(program, Double.NaN)),
        unit,
        ratio(rounds, program, PeerProgram.EVOLV),
        ratio(rounds, program, PeerProgram.TUNED),
        ratio(rounds, program, PeerProgram.YARDSTICK),
        note);
  }

  /** It is NaN, an empty cell, if either did not run. */
  private static double ratio(
      List<Map<PeerProgram, Double>> rounds, PeerProgram of, PeerProgram to) {
    return median(
        rounds.size(),
        i ->
            rounds.get(i).getOrDefault(of, Double.NaN)
                / rounds.get(i).getOrDefault(to, Double.NaN));
  }

  /** Leaves out the rounds that have no value. */
  private static double median(int count, IntToDoubleFunction value) {
    double[] sorted =
        IntStream.range(0, count).mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private void evaluations() throws IOException, InterruptedException {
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
    DoubleSupplier ours = evaluationMicros(rows);
    DoubleStream.generate(ours).limit(SECONDS_TO_COMPILE).forEach(warmingUp -> {});
    NativePeer yardstick = compiled.get(PeerProgram.YARDSTICK);
    List<Map<PeerProgram, Double>> rounds = new ArrayList<>();
    while (rounds.size() < EVALUATION_ROUNDS) {
      rounds.add(
          Map.of(
              PeerProgram.EVOLV,
              ours.getAsDouble(),
              PeerProgram.YARDSTICK,
              yardstick == null ? Double.NaN : yardstick.evaluationMicros(points)));
    }
    row(EVALUATION, PeerProgram.EVOLV, "µs", rounds, "to 1e-7 bits");
    if (yardstick != null) {
      row(EVALUATION, PeerProgram.YARDSTICK, "µs", rounds, "to 3e-6 bits");
    }
    if (ChildProcess.succeeds("python3", "-c", "import scipy")) {
      script("SciPy", ours, "python3", "-W", "ignore", SOURCES.resolve("scipy_peer.py"), POINTS);
    } else {
      skip(EVALUATION, "SciPy", "needs python3 with SciPy");
    }
    if (ChildProcess.succeeds("octave", "-q", "--eval", "pkg load control")) {
      script("Octave", ours, "octave", "-q", SOURCES.resolve("octave_peer.m"), points);
    } else {
      skip(EVALUATION, "Octave", "needs octave with its control package");
    }
  }

  /** evolv's first rounds let Java compile, as the first experiments of a run do. */
  private void overnight() throws IOException, InterruptedException {
    NativePeer peer = compiled.get(PeerProgram.OVERNIGHT);
    for (OvernightPeer experiments :
        peer == null ? List.<OvernightPeer>of() : OvernightPeer.all()) {
      DoubleStream.generate(experiments::ownMillis).limit(2).forEach(warmingUp -> {});
      List<Map<PeerProgram, Double>> rounds = new ArrayList<>();
      while (rounds.size() < EVALUATION_ROUNDS) {
        rounds.add(
            Map.of(
                PeerProgram.EVOLV, experiments.ownMillis(),
                PeerProgram.OVERNIGHT,
                    experiments.peerMillis(Objects.requireNonNull(peer), scratch.folder())));
      }
      row(experiments.work, PeerProgram.EVOLV, "ms", rounds, "one thread, in doubles");
      row(experiments.work, PeerProgram.OVERNIGHT, "ms", rounds, "one thread, in floats");
    }
  }

  /** A script times its own evaluations, so its start-up does not count. */
  private void script(String program, DoubleSupplier ours, Object... command)
      throws IOException, InterruptedException {
    double[] micros = new double[EVALUATION_ROUNDS];
    double[] ratios = new double[EVALUATION_ROUNDS];
    String note = "";
    for (int round = 0; round < EVALUATION_ROUNDS; round++) {
      ChildProcess child = ChildProcess.require(Map.of(), command);
      micros[round] = child.number("(\\d+) us per");
      ratios[round] = micros[round] / ours.getAsDouble();
      note = child.output().replaceAll("(?s).*per evaluation, ([^\n]*).*", "$1");
    }
    sheet.row(
        EVALUATION,
        program,
        median(EVALUATION_ROUNDS, i -> micros[i]),
        "µs",
        median(EVALUATION_ROUNDS, i -> ratios[i]),
        "",
        "",
        note);
  }

  /** Each call loops over the points for a second, like the yardstick. */
  private static DoubleSupplier evaluationMicros(List<String[]> rows) {
    Kernel kernel = Kernel.fastest();
    List<Evaluator> byNetwork =
        Network.all().stream().map(network -> Defaults.information(network, kernel)).toList();
    List<Evaluator> evaluators =
        rows.stream().map(row -> byNetwork.get(Network.named(row[1]).index())).toList();
    List<double[]> thetas =
        rows.stream()
            .map(row -> Arrays.stream(row, 2, 17).mapToDouble(Double::parseDouble).toArray())
            .toList();
    return () -> {
      long done = 0;
      for (long end = System.nanoTime() + 1_000_000_000;
          System.nanoTime() < end;
          done += rows.size()) {
        for (int i = 0; i < rows.size(); i++) {
          evaluators.get(i).value(thetas.get(i));
        }
      }
      return 1e6 / (double) done;
    };
  }

  private void searches(int starts, int count) throws IOException, InterruptedException {
    // The launcher builds evolv on its first run, as cc has built the peers.
    CommandRunner commands = new CommandRunner(scratch);
    commands.run("reproduce --starts 1");
    List<Map<PeerProgram, Double>> rounds = new ArrayList<>();
    Map<PeerProgram, String> efforts = new EnumMap<>(PeerProgram.class);
    while (rounds.size() < count) {
      Map<PeerProgram, Double> seconds = new EnumMap<>(PeerProgram.class);
      for (PeerProgram program : EnumSet.complementOf(EnumSet.of(PeerProgram.OVERNIGHT))) {
        // The yardstick takes longer than any two others.
        boolean rests = program == PeerProgram.YARDSTICK && rounds.size() % 2 == 1;
        Searched searched = rests ? null : search(program, starts, commands);
        if (searched != null) {
          seconds.put(program, searched.seconds());
          efforts.put(
              program,
              String.format(
                  Locale.ROOT,
                  "%,d evaluations, %,d solutions",
                  searched.evaluations(),
                  searched.solutions()));
        }
      }
      rounds.add(seconds);
      String work = "search, round " + rounds.size();
      for (PeerProgram program : seconds.keySet()) {
        row(work, program, "s", List.of(seconds), efforts.getOrDefault(program, ""));
      }
    }
    if (count > 1) {
      efforts.keySet().forEach(program -> row("search, median", program, "s", rounds, ""));
    }
  }

  private @Nullable Searched search(PeerProgram program, int starts, CommandRunner commands)
      throws IOException, InterruptedException {
    if (program == PeerProgram.TUNED || program == PeerProgram.YARDSTICK) {
      NativePeer peer = compiled.get(program);
      return peer == null ? null : peer.search(starts);
    }
    ChildProcess child =
        commands.run(
            program == PeerProgram.REPRODUCE ? "reproduce" : "search",
            "--starts",
            starts,
            "--optimizer",
            program == PeerProgram.GRADIENT ? "gradient" : "simplex");
    return new Searched(
        child.seconds(),
        (long) child.number("with (\\d+) evaluations"),
        (long) child.number("Wrote (\\d+) solutions"));
  }
}
