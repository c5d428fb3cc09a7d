package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evolv.model.Setting;

/** Whole commands against limits on their times, start-up and warm-up included. */
final class WholeRuns {
  private static final String SEARCHED = "evaluations in ([\\d.]+) s";
  private static final String ANALYZED = "Analyzed in ([\\d.]+) s";

  private final Sheet sheet =
      new Sheet(
          "measurement                                        ",
          " seconds",
          " against",
          " ratio",
          " at most",
          "met");

  private final List<String> misses = new ArrayList<>();

  WholeRuns() throws IOException {}

  void measure(boolean quick) throws IOException, InterruptedException {

    int starts = Setting.STARTS.defaultValue() / (quick ? 10 : 1);
    Path evolv = Main.root().resolve("evolv");
    Child.require(Map.of(), evolv, "--version");
    row(
        "evaluate on three rows, against a second",
        Child.require(Map.of(), evolv, "evaluate", Main.root().resolve("examples/points.csv"))
            .seconds(),
        1,
        1);
    try (Scratch scratch = Scratch.create()) {
      for (Map.Entry<String, Double> cliff :
          List.of(
              Map.entry("-XX:MaxVectorSize=16", 2.5),
              Map.entry("-XX:-UseFMA", 6.0),
              Map.entry("-XX:TieredStopAtLevel=1", 15.0))) {
        double usual = scratch.evolv("", "search", starts).seconds();
        row(
            "search with " + cliff.getKey(),
            scratch.evolv(cliff.getKey(), "search", starts).seconds(),
            usual,
            cliff.getValue());
      }
      Child small = scratch.evolv("-Xmx256m", "reproduce", starts);
      row(
          "analysis against search, in a 256 MB heap",
          small.number(ANALYZED),
          small.number(SEARCHED),
          0.5);
      Child large = scratch.evolv("", "reproduce", 10 * starts);
      row("search at ten times the starts", large.number(SEARCHED), small.number(SEARCHED), 10);
      row("analysis at ten times the starts", large.number(ANALYZED), small.number(ANALYZED), 100);
    }
    sheet.line("\nThe searches have " + starts + " starts a network.");
  }

  /** Saves the table, and returns the limits that were missed. */
  List<String> save(Path file) throws IOException {
    sheet.save(file);
    return misses;
  }

  void row(String what, double seconds, double against, double limit) {
    double ratio = seconds / against;
    boolean met = ratio <= limit;
    sheet.row(what, seconds, against, ratio, limit, met ? "yes" : "no");
    if (!met) {
      misses.add(
          String.format(
              "%s: the ratio is %.2f, above its limit of %s", what, ratio, Sheet.brief(limit)));
    }
  }
}
