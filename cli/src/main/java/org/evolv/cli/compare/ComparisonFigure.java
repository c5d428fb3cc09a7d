package org.evolv.cli.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.NetworkAxis;
import org.evolv.cli.text.Text;
import org.evolv.model.Network;

/** E of each network in several runs. */
public final class ComparisonFigure {
  private static final int LEGEND_COLUMNS = 4;
  private static final int LONGEST_LABEL = 30;

  private ComparisonFigure() {}

  public static Figure of(List<RunScores> runs) {
    List<String> networks =
        RunScores.networks(runs).stream()
            .sorted(Comparator.comparingDouble(network -> -runs.get(0).e(network)))
            .toList();
    int top = 24 + 20 * ((runs.size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS);
    // A comparison's table has only names, which fix the wiring of none but the paper's networks.
    NetworkAxis axis = new NetworkAxis(networks, Network.all());
    Scale range =
        Scale.around(
            DoubleStream.concat(
                DoubleStream.of(0.49, 0.51),
                runs.stream()
                    .flatMap(run -> run.scores().values().stream())
                    .flatMapToDouble(
                        e ->
                            DoubleStream.of(
                                e.value(), e.value() - e.error(), e.value() + e.error()))));
    Plot plot = axis.plot("Evolvability in several runs", top, 918, 400, range);
    Svg svg = plot.svg();
    for (int i = 1; i < networks.size(); i += 2) {
      svg.rectangle(plot.x(i - 0.5), top, 918.0 / networks.size(), 400, "#f3f3f3");
    }
    plot.axes("", "evolvability E ± jackknife error").level(0.5);
    List<Svg.Shape> shapes = List.of(Svg.Shape.values());
    for (int r = 0; r < runs.size(); r++) {
      String label = runs.get(r).label();
      String colour = Svg.PALETTE.get(r % Svg.PALETTE.size());
      Svg.Shape shape = shapes.get(r % shapes.size());
      boolean filled = r / shapes.size() % 2 == 0;
      for (int i = 0; i < networks.size(); i++) {
        plot.point(
            i + 0.84 * ((r + 0.5) / runs.size() - 0.5),
            runs.get(r).e(networks.get(i)),
            runs.get(r).error(networks.get(i)),
            shape,
            colour,
            filled);
      }
      int line = r / LEGEND_COLUMNS;
      svg.legend(
          80 + 225 * (r % LEGEND_COLUMNS),
          18 + 20 * line,
          shape,
          colour,
          filled,
          Text.shortened(label, LONGEST_LABEL + 1));
    }
    return new Figure(
        "comparison",
        svg.toString(),
        "E of each network in each run, with one jackknife error, in the order of the first run's"
            + " ranking.");
  }
}
