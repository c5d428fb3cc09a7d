package org.evolv.cli.figures;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.results.NetworkAnalysis;

/** E of each network's starting points, of its solutions and of its distinct optima. */
public final class StagesFigure {
  private StagesFigure() {}

  private static double starts(NetworkAnalysis found) {
    return found.landscape().starts().evolvability().orElse(Double.NaN);
  }

  private static double optima(NetworkAnalysis found) {
    return found.landscape().ofOptima().evolvability().orElse(Double.NaN);
  }

  public static Figure of(List<NetworkAnalysis> order, boolean hasOptima) {
    Scale scores = RankingFigure.scale(order, n -> DoubleStream.of(starts(n), optima(n)));
    Plot plot =
        NetworkAxis.ofResults(order).plot("E before and after the search", 40, 918, 280, scores);
    Svg svg = plot.svg();
    plot.axes("", "evolvability E").level(0.5);
    double offset = Math.min(0.25, 0.012 * order.size());
    for (int i = 0; i < order.size(); i++) {
      NetworkAnalysis found = order.get(i);
      plot.point(i - offset, starts(found), Double.NaN, Svg.Shape.SQUARE, Svg.INK, false);
      plot.point(i, found.e(), found.evolvability().jackknife(), Svg.Shape.CIRCLE, Svg.BLUE, true);
      plot.point(i + offset, optima(found), Double.NaN, Svg.Shape.DIAMOND, Svg.VERMILION, true);
    }
    svg.legend(80, 18, Svg.Shape.SQUARE, Svg.INK, false, "starting points");
    svg.legend(220, 18, Svg.Shape.CIRCLE, Svg.BLUE, true, "solutions ± jackknife error");
    if (hasOptima) {
      svg.legend(440, 18, Svg.Shape.DIAMOND, Svg.VERMILION, true, "distinct optima");
    }
    return new Figure(
        "stages",
        svg.toString(),
        "E of the starting points (at most 600), using the functions that they perform before"
            + " optimization, compared with E of the solutions"
            + (hasOptima ? " and of the distinct optima." : "."));
  }
}
