package org.evolv.cli.figures;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.NullDistribution;

/** Networks ranked by E, each against its own null distribution. */
public final class RankingFigure {
  private static final int BINS = 60;
  private static final String CHANCE = "#e4e4e4";

  /** The top of the plot, below the legend and the counts. */
  private static final double TOP = 76;

  private RankingFigure() {}

  /**
   * Returns whether the networks' null distributions are pooled. That takes networks of one size,
   * which are those that have direct functions; circuits' nulls differ too much in width.
   */
  public static boolean poolsNulls(Analysis analysis) {
    return analysis.direct().draws().findAny().isPresent();
  }

  /** Draws the figure of a run in which some network has an E. */
  public static Figure of(Analysis analysis) {
    List<NetworkAnalysis> ranked = analysis.ranked();
    boolean pooled = poolsNulls(analysis);
    Scale scores =
        scale(
            ranked,
            n ->
                DoubleStream.of(
                    n.evolvability().subsampling().intercept(),
                    chance(n, 0.025),
                    chance(n, 0.975)));
    Plot plot =
        NetworkAxis.ofResults(ranked)
            .plot("Networks ranked by evolvability", TOP, pooled ? 790 : 918, 340, scores);
    Svg svg = plot.svg();
    double width = Math.min(60, 500.0 / ranked.size());
    for (int i = 0; i < ranked.size(); i++) {
      double top = plot.y(chance(ranked.get(i), 0.975));
      if (!Double.isNaN(top)) {
        svg.rectangle(
            plot.x(i) - width / 2, top, width, plot.y(chance(ranked.get(i), 0.025)) - top, CHANCE);
      }
    }
    plot.axes("", "evolvability E").level(0.5);
    double offset = 0.007 * ranked.size();
    for (int i = 0; i < ranked.size(); i++) {
      NetworkAnalysis network = ranked.get(i);
      plot.point(
          i + offset,
          network.evolvability().subsampling().intercept(),
          network.evolvability().subsampling().error(),
          Svg.Shape.SQUARE,
          Svg.VERMILION,
          false);
      plot.point(
          i - offset,
          network.e(),
          network.evolvability().jackknife(),
          Svg.Shape.CIRCLE,
          Svg.BLUE,
          true);
    }
    counts(plot, ranked);
    svg.legend(80, 18, Svg.Shape.CIRCLE, Svg.BLUE, true, "E ± jackknife error (the one to trust)");
    svg.legend(
        350,
        18,
        Svg.Shape.SQUARE,
        Svg.VERMILION,
        false,
        "extrapolated E ± the paper's subsampling error");
    svg.legend(690, 18, Svg.Shape.SQUARE, CHANCE, true, "95% of the null distribution");
    if (pooled) {
      nulls(svg, analysis, scores);
    }
    return new Figure(
        "ranking",
        svg.toString(),
        "The networks ranked by E, with one standard error of each kind. The paper's subsampling"
            + " error is often smaller than its marker. It shrinks as more subsets are drawn, so"
            + " only the jackknife error shows which networks differ. A grey bar covers 95% of a"
            + " network's null distribution, in which "
            + NullFigure.method(ranked.get(0))
            + ". Above each network are its numbers of functions and of merged solutions, since E"
            + " says how functions are arranged and not how many there are. "
            + Diagram.KEY
            + (pooled
                ? " Right: two null distributions, pooled over the networks. In one the functions"
                    + " are permuted; in the other they are drawn from the 48 direct functions,"
                    + " which are those that the signs of the edges allow. Neither merges the"
                    + " solutions again."
                : ""));
  }

  private static void counts(Plot plot, List<NetworkAnalysis> ranked) {
    Svg svg = plot.svg();
    svg.label(plot.left() - 2, TOP - 31, "end", 12, Svg.INK, "functions");
    svg.label(plot.left() - 2, TOP - 16, "end", 12, Svg.INK, "merged");
    double size = Math.min(12, 0.4 * plot.width() / ranked.size());
    for (int i = 0; i < ranked.size(); i++) {
      int merged = ranked.get(i).evolvability().score().mergedSolutions();
      svg.label(
          plot.x(i),
          TOP - 31,
          "middle",
          size,
          Svg.INK,
          Integer.toString(ranked.get(i).functions()));
      svg.label(plot.x(i), TOP - 16, "middle", size, Svg.INK, Integer.toString(merged));
    }
  }

  /**
   * Returns an axis that holds 0.5, each E with its error, and some more values of each network.
   */
  static Scale scale(List<NetworkAnalysis> networks, Function<NetworkAnalysis, DoubleStream> more) {
    DoubleStream.Builder values = DoubleStream.builder().add(0.48).add(0.52);
    for (NetworkAnalysis n : networks) {
      double error = n.evolvability().jackknife();
      more.apply(n).forEach(values.add(n.e()).add(n.e() - error).add(n.e() + error));
    }
    return Scale.around(values.build());
  }

  private static double chance(NetworkAnalysis found, double fraction) {
    return Statistics.quantile(NullFigure.chance(found).draws().toArray(), fraction);
  }

  private static void nulls(Svg svg, Analysis analysis, Scale scores) {
    double width = (scores.high() - scores.low()) / BINS;
    double[] permuted = density(analysis.permuted(), scores, width);
    double[] direct = density(analysis.direct(), scores, width);
    double peak = Math.max(Statistics.max(permuted), Statistics.max(direct));
    if (!(peak > 0)) {
      return;
    }
    Scale round = Scale.upTo(peak);
    Plot plot =
        new Plot(svg, 872, TOP, 108, 340, new Scale(0, round.high(), round.high() / 2), scores)
            .axes("null density", "");
    plot.level(0.5);
    svg.line(
        Svg.INK, 1.6, plot.curve(BINS, k -> permuted[k], k -> scores.low() + (k + 0.5) * width));
    svg.dashed(
        Svg.GREEN, 1.8, plot.curve(BINS, k -> direct[k], k -> scores.low() + (k + 0.5) * width));
    svg.line(Svg.INK, 1.6, 884, TOP + 398, 908, TOP + 398);
    svg.label(914, TOP + 398, "start", "permuted");
    svg.dashed(Svg.GREEN, 1.8, 884, TOP + 416, 908, TOP + 416);
    svg.label(914, TOP + 416, "start", "direct");
  }

  private static double[] density(NullDistribution distribution, Scale scores, double width) {
    double[] density = new double[BINS];
    double weight = 1 / (width * (double) distribution.draws().count());
    distribution
        .draws()
        .filter(e -> e >= scores.low() && e < scores.high())
        .forEach(e -> density[Math.min(BINS - 1, (int) ((e - scores.low()) / width))] += weight);
    return density;
  }
}
