package org.evolv.bench.guard;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.TTest;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.host.Revision;
import org.evolv.bench.host.Scratch;
import org.evolv.bench.suites.Entry;
import org.evolv.results.Spread;

/** The working tree against a git revision, each with its own build of the suites. */
public final class RevisionComparison {
  /**
   * A change counts if a paired t-test on the log times passes this level, and it is this large.
   */
  private static final double LEVEL = 0.01;

  private static final double LEAST_CHANGE = 0.03;

  private RevisionComparison() {}

  public static MarkdownTable compare(String revision, List<Entry> entries, boolean quick)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path tree = Revision.checkOut(revision, scratch);
      Path builds = scratch.folder().resolve("builds");
      if (!Files.exists(tree.resolve("bench/floors.csv"))) {
        throw new IllegalArgumentException(
            revision + " has no benchmarks; choose a later revision");
      }
      System.err.println("Building " + revision + ".");
      List<String> known =
          ChildProcess.require(
                  Map.of("EVOLV_BUILD_DIR", builds.toString()),
                  tree.resolve("evolv"),
                  "bench",
                  "--list")
              .output()
              .lines()
              .toList();
      Jmh old;
      try (Stream<Path> built = Files.list(builds)) {
        old =
            Jmh.of(
                built.filter(Files::isDirectory).findFirst().orElseThrow() + File.separator + "*",
                tree);
      }
      MarkdownTable sheet =
          new MarkdownTable(
              "path                         ",
              " before ns",
              "  now ns",
              " now / before",
              "verdict     ");
      for (Entry entry : entries) {
        if (known.contains(entry.name())) {
          interleave(entry, old, quick ? 5 : 12, sheet);
        } else {
          sheet.row(entry.name(), "", "", "", "new");
        }
      }
      return sheet;
    }
  }

  /** The two take turns to go first, so that a drift of the machine favours neither. */
  private static void interleave(Entry entry, Jmh old, int rounds, MarkdownTable sheet)
      throws IOException, InterruptedException {
    List<Jmh> builds = List.of(old, Jmh.ofThisBuild());
    double[][] logs = new double[2][rounds];
    for (int turn = 0; turn < 2 * rounds; turn++) {
      int build = (turn + 1) / 2 % 2;
      logs[build][turn / 2] = Math.log(builds.get(build).nanos(entry));
    }
    double before = Math.exp(Spread.of(logs[0]).mean());
    double now = Math.exp(Spread.of(logs[1]).mean());
    sheet.row(entry.name(), before, now, now / before, verdict(logs[0], logs[1]));
  }

  static String verdict(double[] logBefore, double[] logNow) {
    double change = Spread.of(logNow).mean() - Spread.of(logBefore).mean();
    boolean real =
        Math.abs(change) > LEAST_CHANGE
            && TTest.withDefaults().pairedTest(logBefore, logNow).reject(LEVEL);
    return !real ? "within noise" : change < 0 ? "faster" : "slower";
  }
}
