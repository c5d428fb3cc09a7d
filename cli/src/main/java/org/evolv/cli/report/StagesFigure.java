package org.evolv.cli.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.paper.NetworkDiagram;
import org.evolv.results.NetworkAnalysis;

/** E of each network's starting points, of its solutions and of its distinct optima. */
final class StagesFigure {
  private StagesFigure() {}

  private static double starts(NetworkAnalysis found) {
    return found.landscape().starts().evolvability().orElse(Double.NaN);
  }

  private static double optima(NetworkAnalysis found) {
    return found.landscape().ofOptima().evolvability().orElse(Double.NaN);
  }

  static Figure of(List<NetworkAnalysis> order, boolean hasOptima) {
    List<String> names = order.stream().map(found -> found.network().name()).toList();
    Svg svg = new Svg(320 + NetworkDiagram.depth(names), "E before and after the search");
    Scale scores =
        Scale.around(
            order.stream()
                .flatMapToDouble(
                    found ->
                        DoubleStream.of(
                            0.48,
                            0.52,
                            starts(found),
                            optima(found),
                            found.e(),
                            found.e() - found.evolvability().jackknife(),
                            found.e() + found.evolvability().jackknife())));
    Plot plot =
        new Plot(svg, 62, 40, 918, 280, Scale.categories(order.size()), scores)
            .axes("", "evolvability E");
    plot.level(0.5);
    double offset = Math.min(0.25, 0.012 * order.size());
    for (int i = 0; i < order.size(); i++) {
      NetworkAnalysis found = order.get(i);
      plot.point(i - offset, starts(found), Double.NaN, Svg.Shape.SQUARE, Svg.INK, false);
      plot.point(i, found.e(), found.evolvability().jackknife(), Svg.Shape.CIRCLE, Svg.BLUE, true);
      plot.point(i + offset, optima(found), Double.NaN, Svg.Shape.DIAMOND, Svg.VERMILION, true);
    }
    NetworkDiagram.along(plot, names);
    svg.legend(80, 18, Svg.Shape.SQUARE, Svg.INK, false, "starting points");
    svg.legend(220, 18, Svg.Shape.CIRCLE, Svg.BLUE, true, "solutions ± jackknife error");
    if (hasOptima) {
      svg.legend(440, 18, Svg.Shape.DIAMOND, Svg.VERMILION, true, "distinct optima");
    }
    return new Figure(
        "stages",
        svg.toString(),
        "E of the first 600 starting points, using the functions that they perform before"
            + " optimization, compared with E of the solutions"
            + (hasOptima ? " and of the distinct optima." : "."));
  }
}
