package org.evolv.cli.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.NullDistribution;

/** A circuit's E beside its null, and the pairs that it is measured on. */
public final class NullFigure {
  private static final int BINS = 40;

  private NullFigure() {}

  /** Draws the figure of a circuit that has an E, under this name. */
  public static Figure of(NetworkAnalysis found, String name) {
    Svg svg = new Svg(460, "Evolvability of " + found.network());
    svg.panel(10, 22, "A");
    String pairs = PairsPanel.draw(svg, 80, found, List.of());
    svg.panel(450, 22, "B");
    double e = found.e();
    double error = found.evolvability().jackknife();
    NullDistribution shuffled = chance(found);
    Scale scores =
        Scale.around(
            DoubleStream.concat(
                shuffled.draws(), DoubleStream.of(0.49, 0.51, e, e - error, e + error)));
    double width = (scores.high() - scores.low()) / BINS;
    int[] counts = new int[BINS];
    shuffled
        .draws()
        .forEach(
            draw ->
                counts[Math.max(0, Math.min(BINS - 1, (int) ((draw - scores.low()) / width)))]++);
    Plot plot =
        new Plot(
            svg,
            520,
            55,
            450,
            350,
            scores,
            Scale.upTo(Math.max(5, 1.15 * Arrays.stream(counts).max().orElseThrow())));
    for (int bin = 0; bin < BINS; bin++) {
      svg.rectangle(
          plot.x(scores.low() + bin * width),
          plot.y(counts[bin]),
          plot.width() / BINS - 1,
          plot.bottom() - plot.y(counts[bin]),
          "#bdbdbd");
    }
    plot.axes("evolvability E", "shuffles");
    svg.dashed(Svg.BLUE, 1.3, plot.x(e), 72, plot.x(e), plot.bottom());
    if (!Double.isNaN(error)) {
      svg.line(Svg.BLUE, 2, plot.x(e - error), 72, plot.x(e + error), 72);
    }
    svg.marker(Svg.Shape.CIRCLE, plot.x(e), 72, 4.5, Svg.BLUE, true);
    svg.legend(540, 34, Svg.Shape.CIRCLE, Svg.BLUE, true, "E ± jackknife error");
    svg.legend(700, 34, Svg.Shape.SQUARE, "#bdbdbd", true, "E with shuffled functions");
    return new Figure(
        name,
        svg.toString(),
        "A: "
            + pairs
            + " E is 0.5 if the two are unrelated, and lower if a larger change of function goes"
            + " with a larger change of parameters. B: E against its null distribution, in which"
            + " "
            + method(found)
            + ".");
  }

  /** Returns the null that a network's E is judged by. The paper's networks keep the paper's. */
  static NullDistribution chance(NetworkAnalysis found) {
    return isPapers(found) ? found.evolvability().permuted() : found.evolvability().shuffled();
  }

  /** Says how that is drawn. */
  static String method(NetworkAnalysis found) {
    return "the functions are shuffled among the "
        + (isPapers(found) ? "merged solutions" : "solutions, which are then merged");
  }

  private static boolean isPapers(NetworkAnalysis found) {
    return !found.network().directFunctions().isEmpty();
  }

  /** States E with its error, and what the null makes of it. */
  public static String summary(NetworkAnalysis found) {
    int merged = found.evolvability().score().mergedSolutions();
    if (Double.isNaN(found.e())) {
      return "E cannot be computed. It needs three solutions after merging, which joins nearest"
          + " neighbours that share a function, and merging leaves "
          + merged
          + ".";
    }
    String estimate =
        PairsPanel.estimate(found)
            + ", over "
            + Text.count(merged, "merged solution")
            + " with "
            + Text.count(found.functions(), "function")
            + ".";
    if (!found.isRanked()) {
      return estimate
          + " That is too few for a verdict, which needs "
          + NetworkAnalysis.ENOUGH_MERGED
          + " merged solutions.";
    }
    double p = chance(found).p(found.e());
    double usual = Statistics.mean(chance(found).draws().toArray());
    String verdict =
        p >= 0.05
            ? "no different from chance"
            : found.e() < usual
                ? "lower than chance: a larger change of function needs a larger change of"
                    + " parameters"
                : "higher than chance";
    return estimate
        + (Double.isNaN(p)
            ? ""
            : " That is "
                + verdict
                + " (shuffled functions give "
                + Text.fixed(usual, 3)
                + " on average; p = "
                + Text.brief(p)
                + ", judged at the 5% level).");
  }
}
