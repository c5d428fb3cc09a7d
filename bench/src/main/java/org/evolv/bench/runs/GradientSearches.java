package org.evolv.bench.runs;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;

/** Whole gradient searches beside those of release 1.2.0: their times, and where they end. */
public final class GradientSearches {
  /** The least speed-up of the circuits' geometric mean, and of the paper's networks. */
  private static final double CIRCUITS = 3;

  private static final double NETWORKS = 2;

  /** Solutions may be fewer by this many standard deviations of a paired comparison. */
  private static final double DEVIATIONS = 3;

  private final CommandRunner commands;
  private final Path folder;
  private int rounds;
  private final MarkdownTable table;
  private final List<String> misses = new ArrayList<>();

  private GradientSearches(Scratch scratch, int rounds) throws IOException, InterruptedException {
    commands = new CommandRunner(scratch);
    folder = scratch.folder();
    this.rounds = rounds;
    table =
        new MarkdownTable(
            "%-30s".formatted("search"),
            " seconds",
            " before",
            " speed-up",
            " at least",
            " evaluations",
            "     before",
            " solutions",
            " before",
            " median objective",
            " before");
  }

  /** Saves the table, and returns the limits that were missed. */
  public static List<String> measure(boolean quick, Path file)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      int rounds = quick ? 1 : 3;
      GradientSearches searches = new GradientSearches(scratch, rounds);
      searches.measure();
      searches.table.line("");
      searches.table.line(
          "Before is 1.2.0, commit "
              + CommandRunner.SECOND_RELEASE
              + ". Both climb the paper's objective. Times include start-up, and are medians of "
              + rounds
              + " taken in turns, and of "
              + searches.rounds
              + " for the 24 networks.");
      searches.table.save(file);
      return searches.misses;
    }
  }

  private void measure() throws IOException, InterruptedException {
    Path emt = Revision.root().resolve("examples/circuits/emt.topo");
    double product =
        compare(
            "EMT, 3000 starts",
            0,
            "--starts 3000 --reporter ZEB --inducers SNAIL,miR-200 --circuit",
            emt);
    for (String name : List.of("triad", "toggle", "six-genes")) {
      Path circuit =
          Revision.root().resolve("engine/src/test/reference/circuits/" + name + ".toml");
      product *= compare(name + ", 3000 starts", 0, "--starts 3000 --circuit", circuit);
    }
    double mean = Math.pow(product, 0.25);
    table.row("their geometric mean", "", "", mean, CIRCUITS, "", "", "", "", "", "");
    require("the circuits", mean, CIRCUITS);
    // This search is brief, and its limit is the nearest.
    rounds += 4;
    compare("24 networks, 600 starts each", NETWORKS, "--optimizer gradient");
  }

  private void require(String what, double speedUp, double least) {
    if (speedUp < least) {
      misses.add(
          String.format(
              "%s: the speed-up is %.3g, below %s", what, speedUp, MarkdownTable.brief(least)));
    }
  }

  /** Adds a row, and returns its speed-up. The two take turns to go first. */
  private double compare(String what, double least, String flags, Object... more)
      throws IOException, InterruptedException {
    List<Path> launchers =
        List.of(commands.current(), commands.release(CommandRunner.SECOND_RELEASE));
    double[][] seconds = new double[2][rounds];
    List<List<NamedCsvRecord>> starts = new ArrayList<>(List.of(List.of(), List.of()));
    for (int turn = 0; turn < 2 * rounds; turn++) {
      int side = (turn + 1) / 2 % 2;
      Path run = Files.createTempDirectory(folder, "run");
      seconds[side][turn / 2] =
          commands
              .runInto(
                  run,
                  launchers.get(side),
                  "",
                  "search " + (side == 0 ? "--no-guard " : "") + flags,
                  more)
              .seconds();
      try (CsvReader<NamedCsvRecord> rows =
          CsvReader.builder().ofNamedCsvRecord(run.resolve("starts.csv"))) {
        starts.set(side, rows.stream().toList());
      }
    }
    List<NamedCsvRecord> now = starts.get(0);
    List<NamedCsvRecord> before = starts.get(1);
    double time = Median.withDefaults().evaluate(seconds[0]);
    double earlier = Median.withDefaults().evaluate(seconds[1]);
    table.row(
        what,
        time,
        earlier,
        earlier / time,
        least > 0 ? least : "",
        evaluations(now),
        evaluations(before),
        solutions(now),
        solutions(before),
        medianObjective(now),
        medianObjective(before));
    require(what, earlier / time, least);
    long changed =
        IntStream.range(0, now.size())
            .filter(i -> isSolution(now.get(i)) != isSolution(before.get(i)))
            .count();
    if ((double) (solutions(before) - solutions(now)) > DEVIATIONS * Math.sqrt((double) changed)) {
      misses.add(what + ": fewer starts end as solutions than chance explains");
    }
    return earlier / time;
  }

  private static boolean isSolution(NamedCsvRecord start) {
    return Boolean.parseBoolean(start.getField("solution"));
  }

  private static long solutions(List<NamedCsvRecord> starts) {
    return starts.stream().filter(GradientSearches::isSolution).count();
  }

  private static long evaluations(List<NamedCsvRecord> starts) {
    return starts.stream().mapToLong(start -> Long.parseLong(start.getField("evaluations"))).sum();
  }

  /** A start without results is the worst. */
  private static double medianObjective(List<NamedCsvRecord> starts) {
    return Median.withDefaults()
        .evaluate(
            starts.stream()
                .map(start -> start.getField("objective"))
                .mapToDouble(
                    cell -> cell.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(cell))
                .toArray());
  }
}
