package org.evolv.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.PathsFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Start;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Wiring;
import org.evolv.results.Stop;

/** Each network's starts in order of their objectives. */
final class WaterfallFigure {
  /** At most this many starts of a network are marked, evenly spaced. */
  private static final int MARKS = 150;

  private record Mark(Svg.Shape shape, String colour) {
    static Mark of(Stop stop) {
      return switch (stop) {
        case CONVERGED -> new Mark(Svg.Shape.CIRCLE, Svg.BLUE);
        case BUDGET -> new Mark(Svg.Shape.SQUARE, Svg.GREY);
        case FOLD -> new Mark(Svg.Shape.TRIANGLE, Svg.VERMILION);
        case STALLED -> new Mark(Svg.Shape.DIAMOND, Svg.GREEN);
      };
    }
  }

  private WaterfallFigure() {}

  static Figure of(Search search) {
    List<Wiring> networks = search.settings().networks();
    Map<Wiring, List<Start>> starts =
        search.starts().stream().collect(Collectors.groupingBy(Start::network));
    int columns = Math.min(networks.size(), networks.size() > 12 ? 6 : 3);
    int rows = (networks.size() + columns - 1) / columns;
    double width = 930.0 / columns;
    double height = columns > 3 ? 150 : 260;
    Svg svg = new Svg((int) (60 + rows * height), "The starts in order of their objectives");
    boolean aimed = !search.settings().get(Setting.TARGET).isNone();
    // A target's objective is negative, and a start that fails can lie far below the rest.
    Scale bits =
        aimed
            ? Scale.around(
                DoubleStream.of(
                    Statistics.quantile(Statistics.of(search.starts(), Start::climbed), 0.05), 0))
            : Scale.upTo(PathsFigure.bits(networks).high());
    for (int k = 0; k < networks.size(); k++) {
      int row = k / columns;
      Plot plot =
          new Plot(
                  svg,
                  62 + k % columns * width,
                  54 + row * height,
                  width - 32,
                  height - 44,
                  new Scale(0, 1, 0.5),
                  bits)
              .axes(
                  k + columns >= networks.size() ? "fraction of starts" : "",
                  k % columns == 0 ? "objective (bits)" : "");
      svg.label(
          plot.left() + plot.width(),
          plot.top() + 2,
          "end",
          Text.shortened(networks.get(k).name(), (int) (width / 8)));
      mark(plot, starts.getOrDefault(networks.get(k), List.of()), columns > 3 ? 1.3 : 2.2);
    }
    double x = 80;
    for (Stop stop : search.starts().stream().map(Start::stop).distinct().sorted().toList()) {
      svg.legend(
          x, 18, Mark.of(stop).shape, Mark.of(stop).colour, true, LandscapeSections.words(stop));
      x += 190;
    }
    return new Figure(
        "starts",
        svg.toString(),
        "The starts, sorted by the "
            + (aimed ? "target " : search.settings().get(Setting.GUARD) ? "guarded " : "")
            + "objective that they reached. A plateau is one optimum that many starts found. A"
            + " steady decline means that they stopped early or found many different optima. An"
            + " objective that is undefined or below the axis is drawn on it, and at most "
            + MARKS
            + " starts are drawn per panel.");
  }

  private static double height(Start start) {
    return Double.isNaN(start.climbed()) ? Double.NEGATIVE_INFINITY : start.climbed();
  }

  private static void mark(Plot plot, List<Start> starts, double radius) {
    List<Start> sorted =
        starts.stream().sorted(Comparator.comparingDouble(start -> -height(start))).toList();
    for (int mark = 0, marks = Math.min(MARKS, sorted.size()); mark < marks; mark++) {
      int rank = (int) ((long) mark * sorted.size() / marks);
      Stop stop = sorted.get(rank).stop();
      plot.svg()
          .marker(
              Mark.of(stop).shape,
              plot.x((rank + 0.5) / sorted.size()),
              plot.y(height(sorted.get(rank))),
              radius,
              Mark.of(stop).colour,
              true);
    }
  }
}
