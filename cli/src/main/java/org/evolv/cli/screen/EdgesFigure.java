package org.evolv.cli.screen;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;

/** The topologies' best objectives, against their number of edges. */
final class EdgesFigure {
  /** Up to this many topologies can each be a dot. */
  static final int FEW = 40;

  /** The height of a histogram's bar, in pixels. */
  private static final double BAR = 3;

  private EdgesFigure() {}

  /** Returns an axis for the objectives, which the worst hundredth of them does not stretch. */
  static Scale objectives(League league) {
    List<Candidate> ranked = league.ranked();
    double best = ranked.get(0).objective();
    double low = ranked.get(ranked.size() - 1 - ranked.size() / 100).objective();
    return Scale.around(DoubleStream.of(best, low, best - 1.2 * League.NEAR));
  }

  static Figure of(League league) {
    SortedMap<Integer, List<Candidate>> groups = league.byEdges();
    int fewest = groups.firstKey();
    int columns = groups.lastKey() - fewest + 1;
    Svg svg = new Svg(420, "The best objective against the number of edges");
    double width = Math.min(900, 240.0 * columns);
    Plot plot =
        new Plot(
                svg, 530 - width / 2, 14, width, 360, Scale.categories(columns), objectives(league))
            .axes("edges", "best objective (bits)");
    plot.level(league.candidates().get(0).objective() - League.NEAR);
    double half = 0.42 * width / columns;
    groups.forEach(
        (edges, some) -> {
          double x = plot.x(edges - fewest);
          svg.label(x, plot.bottom() + 14, "middle", edges.toString());
          if (some.size() > FEW) {
            histogram(plot, x, half, some);
          } else {
            for (int k = 1; k < some.size(); k++) {
              double aside = 0.7 * half * (2 * ((k * 0.618 + 0.5) % 1) - 1);
              svg.circle(x + aside, plot.y(some.get(k).objective()), 3.2, Svg.BLUE, "none");
            }
          }
          svg.marker(
              Svg.Shape.DIAMOND, x, plot.y(some.get(0).objective()), 4.5, Svg.VERMILION, true);
        });
    return new Figure(
        "edges",
        svg.toString(),
        "Each topology's best objective. A diamond is the best with so many edges, and the dashed"
            + " line lies "
            + League.NEAR
            + " bits below the best of all."
            + (groups.values().stream().anyMatch(some -> some.size() > FEW)
                ? " Over "
                    + FEW
                    + " topologies are drawn as a histogram, whose widths compare only within one"
                    + " number of edges. Its lowest bar includes all below the axis."
                : ""));
  }

  private static void histogram(Plot plot, double x, double half, List<Candidate> some) {
    int[] counts = new int[(int) (plot.height() / BAR)];
    for (Candidate each : some) {
      counts[Math.min(counts.length - 1, (int) ((plot.y(each.objective()) - plot.top()) / BAR))]++;
    }
    int most = Arrays.stream(counts).max().orElseThrow();
    for (int bar = 0; bar < counts.length; bar++) {
      if (counts[bar] > 0) {
        double reach = Math.max(1, half * counts[bar] / most);
        plot.svg().rectangle(x - reach, plot.top() + bar * BAR, 2 * reach, BAR, Svg.BLUE);
      }
    }
  }
}
