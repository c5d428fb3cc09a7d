package org.evolv.cli.paper;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.NullDistribution;

/** The paper's second figure: the networks ranked by E, beside the two nulls. */
public final class RankingFigure {
  private static final int BINS = 60;

  private RankingFigure() {}

  /** Draws the figure of a run in which some network has an E. */
  public static Figure of(Analysis analysis) {
    List<NetworkAnalysis> ranked = analysis.ranked();
    Svg svg = new Svg(560, "Networks ranked by evolvability");
    Scale scores =
        Scale.around(
            DoubleStream.concat(
                DoubleStream.of(0.48, 0.52),
                ranked.stream()
                    .flatMapToDouble(
                        n ->
                            DoubleStream.of(
                                n.e(),
                                n.e() - n.evolvability().jackknife(),
                                n.e() + n.evolvability().jackknife(),
                                n.evolvability().subsampling().intercept()))));
    Plot plot =
        new Plot(svg, 62, 40, 790, 340, Scale.categories(ranked.size()), scores)
            .axes("", "evolvability E");
    plot.level(0.5);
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
    NetworkDiagram.along(plot, ranked.stream().map(n -> n.network().name()).toList());
    svg.legend(80, 18, Svg.Shape.CIRCLE, Svg.BLUE, true, "E ± jackknife error (the one to trust)");
    svg.legend(
        360,
        18,
        Svg.Shape.SQUARE,
        Svg.VERMILION,
        false,
        "extrapolated E ± the paper's subsampling error");
    nulls(svg, analysis, scores);
    return new Figure(
        "ranking",
        svg.toString(),
        "Left: the networks ranked by E, with one standard error of each kind. The paper's"
            + " subsampling error is often smaller than its marker. It shrinks as more subsets are"
            + " drawn, so only the jackknife error shows which networks differ. Arrowheads mark"
            + " activation, and bars repression. Right: two null distributions of E, pooled over"
            + " the networks. In one the functions are shuffled among the merged solutions; in the"
            + " other they are drawn from the 48 direct functions, which are those that the signs"
            + " of the edges allow. Neither merges the solutions again.");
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
        new Plot(svg, 872, 40, 108, 340, new Scale(0, round.high(), round.high() / 2), scores)
            .axes("null density", "");
    plot.level(0.5);
    svg.line(
        Svg.INK, 1.6, plot.curve(BINS, k -> permuted[k], k -> scores.low() + (k + 0.5) * width));
    svg.dashed(
        Svg.GREEN, 1.8, plot.curve(BINS, k -> direct[k], k -> scores.low() + (k + 0.5) * width));
    svg.line(Svg.INK, 1.6, 884, 342, 908, 342);
    svg.label(914, 342, "start", "shuffled");
    svg.dashed(Svg.GREEN, 1.8, 884, 360, 908, 360);
    svg.label(914, 360, "start", "direct");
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
