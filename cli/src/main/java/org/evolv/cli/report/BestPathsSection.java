package org.evolv.cli.report;

import java.util.Arrays;
import java.util.List;
import org.evolv.cli.derived.BestPathRow;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Section;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.NetworkAxis;
import org.evolv.cli.figures.PathsFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Wiring;
import org.evolv.results.Spread;

/** Straight paths against bent ones. */
final class BestPathsSection {
  private BestPathsSection() {}

  static Section of(List<BestPathRow> paths, List<Wiring> order, Search search) {
    if (paths.isEmpty()) {
      return new Section("Best paths").text("No network has two solutions to join.");
    }
    double[] thresholds = order.stream().mapToDouble(search::threshold).distinct().toArray();
    List<BestPathRow> changing = paths.stream().filter(BestPathRow::changesFunction).toList();
    String text =
        "Bending "
            + Text.count(paths.size(), "path")
            + " between solutions, so as to raise the lowest value of the objective along each,"
            + " changes the minimum information from "
            + Text.fixed(Statistics.mean(Statistics.of(paths, BestPathRow::straight)), 2)
            + " to "
            + Text.fixed(Statistics.mean(Statistics.of(paths, BestPathRow::bent)), 2)
            + " bits on average.";
    if (!changing.isEmpty()) {
      text +=
          " Of the "
              + changing.size()
              + " that join different functions, "
              + Text.percent(
                  Statistics.share(changing, row -> row.bent() > search.threshold(row.network())))
              + " stay above the threshold"
              + (thresholds.length > 1 ? "" : " of " + Text.brief(thresholds[0]) + " bits")
              + " when bent, and "
              + Text.percent(
                  Statistics.share(
                      changing, row -> row.straight() > search.threshold(row.network())))
              + " when straight.";
    }
    Plot plot =
        NetworkAxis.of(order)
            .plot("Straight against bent paths", 40, 918, 240, PathsFigure.bits(order));
    Svg svg = plot.axes("", "minimum I₀ (bits), mean ± SD").svg();
    Arrays.stream(thresholds).forEach(plot::level);
    double offset = 0.006 * order.size();
    for (int i = 0; i < order.size(); i++) {
      Wiring network = order.get(i);
      List<BestPathRow> own =
          paths.stream().filter(path -> path.network().equals(network)).toList();
      Spread straight = Spread.of(Statistics.of(own, BestPathRow::straight));
      Spread bent = Spread.of(Statistics.of(own, BestPathRow::bent));
      plot.point(
          i - offset, straight.mean(), straight.deviation(), Svg.Shape.CIRCLE, Svg.BLUE, false);
      plot.point(i + offset, bent.mean(), bent.deviation(), Svg.Shape.DIAMOND, Svg.GREEN, true);
    }
    svg.legend(80, 20, Svg.Shape.CIRCLE, Svg.BLUE, false, "straight in log parameters");
    svg.legend(280, 20, Svg.Shape.DIAMOND, Svg.GREEN, true, "bent");
    return new Section("Best paths")
        .text(text)
        .figure(
            new Figure(
                "best-paths",
                svg.toString(),
                "The minimum information along straight and bent paths between the same pairs of"
                    + " solutions, for every network in order of E. Bending is a local search, so"
                    + " better paths may exist."));
  }
}
