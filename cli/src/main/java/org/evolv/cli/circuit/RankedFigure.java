package org.evolv.cli.circuit;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.paper.NetworkDiagram;
import org.evolv.cli.table.Statistics;
import org.evolv.results.NetworkAnalysis;

/** Several circuits ranked by E, each beside its own null. */
public final class RankedFigure {
  private RankedFigure() {}

  /** Draws the circuits that have an E. */
  public static Figure of(List<NetworkAnalysis> ranked) {
    List<String> names = ranked.stream().map(found -> found.network().name()).toList();
    Svg svg = new Svg(380 + NetworkDiagram.depth(names), "Circuits ranked by evolvability");
    Scale scores =
        Scale.around(
            ranked.stream()
                .flatMapToDouble(
                    found ->
                        DoubleStream.of(
                            0.48,
                            0.52,
                            found.e(),
                            found.e() - found.evolvability().jackknife(),
                            found.e() + found.evolvability().jackknife(),
                            chance(found, 0.025),
                            chance(found, 0.975))));
    Plot plot = new Plot(svg, 62, 40, 918, 340, Scale.categories(ranked.size()), scores);
    double width = Math.min(60, 500.0 / ranked.size());
    for (int i = 0; i < ranked.size(); i++) {
      NetworkAnalysis found = ranked.get(i);
      double top = plot.y(chance(found, 0.975));
      if (!Double.isNaN(top)) {
        svg.rectangle(
            plot.x(i) - width / 2, top, width, plot.y(chance(found, 0.025)) - top, "#dcdcdc");
      }
      plot.point(i, found.e(), found.evolvability().jackknife(), Svg.Shape.CIRCLE, Svg.BLUE, true);
    }
    plot.axes("", "evolvability E").level(0.5);
    NetworkDiagram.along(plot, names);
    svg.legend(80, 18, Svg.Shape.CIRCLE, Svg.BLUE, true, "E ± jackknife error");
    svg.legend(240, 18, Svg.Shape.SQUARE, "#dcdcdc", true, "95% of E with shuffled functions");
    return new Figure(
        "ranking",
        svg.toString(),
        "The circuits ranked by E, with one standard error. A grey bar covers 95% of a circuit's"
            + " null distribution, in which its functions are shuffled among its merged"
            + " solutions.");
  }

  private static double chance(NetworkAnalysis found, double share) {
    return Statistics.quantile(found.evolvability().permuted().draws().toArray(), share);
  }
}
