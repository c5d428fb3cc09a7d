package org.evolv.cli.figures;

import java.util.List;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.PairCounts.Band;
import org.evolv.cli.text.Text;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** Δf against Δθ, over a network's pairs of merged solutions. */
public final class PairsPanel {
  private static final String Y_TITLE = "function distance Δf";

  private PairsPanel() {}

  /**
   * Draws it 300 pixels wide from this left edge, marks the pair if two solutions are given, and
   * returns its caption.
   */
  public static String draw(Svg svg, double left, NetworkAnalysis found, List<Outcome> shown) {
    PairCounts pairs = PairCounts.of(found.evolvability().density());
    List<Band> rows = pairs.rows();
    Plot plot =
        new Plot(
            svg,
            left,
            55,
            300,
            350,
            Scale.upTo(rows.isEmpty() ? 1 : rows.get(0).counts().size() * pairs.binWidth()),
            pairs.histograms()
                ? new Scale(0, Math.max(1, rows.size()), 0)
                : Scale.upTo(rows.get(rows.size() - 1).distance() + pairs.rowHeight()));
    if (pairs.histograms()) {
      histograms(plot, pairs);
    } else {
      heatMap(plot, pairs);
    }
    plot.axes("parameter distance Δθ (doublings)", pairs.histograms() ? "" : Y_TITLE);
    if (shown.size() == 2) {
      double distance = FunctionDistance.SQUARED.between(ranks(shown.get(0)), ranks(shown.get(1)));
      long below = rows.stream().filter(row -> row.distance() < distance).count();
      svg.circle(
          plot.x(shown.get(0).parameters().distance(shown.get(1).parameters())),
          plot.y(pairs.histograms() ? (double) below : distance),
          6,
          "#fff",
          Svg.VERMILION);
    }
    svg.label(left + 10, 44, "start", estimate(found));
    return "function distance Δf = ½ ‖r₁ − r₂‖², where r is a function's vector of ranks, against"
        + " parameter distance Δθ, for all pairs of merged solutions."
        + (pairs.histograms()
            ? " Each value of Δf that occurs has a histogram of Δθ, scaled to its peak."
            : "");
  }

  /** States E with its jackknife error, as far as they exist. */
  public static String estimate(NetworkAnalysis found) {
    double error = found.evolvability().jackknife();
    return Double.isNaN(found.e())
        ? "too few solutions for E"
        : "E = "
            + Text.fixed(found.e(), 3)
            + (Double.isNaN(error) ? "" : " ± " + Text.fixed(error, 3));
  }

  private static void histograms(Plot plot, PairCounts pairs) {
    Svg svg = plot.svg();
    for (int k = 0; k < pairs.rows().size(); k++) {
      Band row = pairs.rows().get(k);
      for (int bin = 0; bin < row.counts().size(); bin++) {
        double height = 0.7 * row.counts().get(bin) / row.most();
        tile(plot, pairs, bin, k, k + height, Svg.BLUE);
      }
      double right = plot.left() + plot.width();
      svg.line(Svg.GREY, 1, plot.left(), plot.y(k), right, plot.y(k));
      svg.label(plot.left() - 7, plot.y(k + 0.35), "end", Integer.toString(row.distance()));
      svg.label(
          right,
          plot.y(k + 0.7) - 8,
          "end",
          12,
          "#595959",
          Text.count(row.pairs(), "pair") + (row.distance() == 0 ? " with the same function" : ""));
    }
    svg.upright(plot.left() - 40, plot.top() + plot.height() / 2, "middle", Y_TITLE);
  }

  private static void heatMap(Plot plot, PairCounts pairs) {
    int most = pairs.rows().stream().mapToInt(Band::most).max().orElseThrow();
    for (Band row : pairs.rows()) {
      for (int bin = 0; bin < row.counts().size(); bin++) {
        int count = row.counts().get(bin);
        if (count > 0) {
          double low = row.distance() - 0.5;
          double share = StrictMath.log(count) / StrictMath.log(Math.max(2, most));
          tile(plot, pairs, bin, low, low + pairs.rowHeight(), shade(share));
        }
      }
    }
    Svg svg = plot.svg();
    for (int k = 0; k < 10; k++) {
      svg.rectangle(plot.left() + 180 + 8 * k, 39, 8, 10, shade(k / 9.0));
    }
    svg.label(plot.left() + 175, 44, "end", "1");
    svg.label(plot.left() + 265, 44, "start", Integer.toString(most));
    svg.label(plot.left() + 220, 27, "middle", "pairs (log scale)");
  }

  private static void tile(
      Plot plot, PairCounts pairs, int bin, double low, double high, String colour) {
    double x = plot.x(bin * pairs.binWidth());
    double width = plot.x((bin + 1) * pairs.binWidth()) - x + (pairs.histograms() ? -1 : 0.3);
    plot.svg().rectangle(x, plot.y(high), width, plot.y(low) - plot.y(high), colour);
  }

  private static int[] ranks(Outcome solution) {
    return solution.response().ranks().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Pale to dark blue, falling steadily in lightness. */
  private static String shade(double share) {
    return "rgb("
        + Math.round(214 - 206 * share)
        + ","
        + Math.round(230 - 182 * share)
        + ","
        + Math.round(245 - 138 * share)
        + ")";
  }
}
