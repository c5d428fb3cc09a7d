package org.evolv.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.evolv.cli.files.Cells;
import org.evolv.cli.files.Table;

/** E of each network in several runs. */
final class ComparisonFigure {
  private static final int LEGEND_COLUMNS = 4;
  private static final int LONGEST_LABEL = 30;

  private ComparisonFigure() {}

  static List<String> labels(Table scores) {
    return scores.columns().stream()
        .filter(column -> column.startsWith("E_"))
        .map(column -> column.substring(2))
        .filter(label -> scores.columns().contains("E_error_" + label))
        .toList();
  }

  static Figure of(Table scores) {
    List<String> labels = labels(scores);
    List<Map<String, String>> rows =
        scores.rows().stream()
            .sorted(Comparator.comparingDouble(row -> -Table.number(row, "E_" + labels.get(0))))
            .toList();
    int top = 24 + 20 * ((labels.size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS);
    Svg svg = new Svg(top + 580, "Evolvability in several runs");
    Scale range =
        Scale.around(
            DoubleStream.concat(
                DoubleStream.of(0.49, 0.51),
                rows.stream()
                    .flatMapToDouble(
                        row ->
                            labels.stream()
                                .flatMapToDouble(
                                    label -> {
                                      double e = Table.number(row, "E_" + label);
                                      return DoubleStream.of(
                                          e,
                                          e - Table.number(row, "E_error_" + label),
                                          e + Table.number(row, "E_error_" + label));
                                    }))));
    Plot plot = new Plot(svg, 62, top, 918, 400, Scale.categories(rows.size()), range);
    for (int i = 1; i < rows.size(); i += 2) {
      svg.rectangle(plot.x(i - 0.5), top, 918.0 / rows.size(), 400, "#f3f3f3");
    }
    plot.axes("", "evolvability E ± jackknife error").level(0.5);
    List<Svg.Shape> shapes = List.of(Svg.Shape.values());
    for (int r = 0; r < labels.size(); r++) {
      String label = labels.get(r);
      String colour = Svg.PALETTE.get(r % Svg.PALETTE.size());
      Svg.Shape shape = shapes.get(r % shapes.size());
      boolean filled = r / shapes.size() % 2 == 0;
      for (int i = 0; i < rows.size(); i++) {
        plot.point(
            i + 0.84 * ((r + 0.5) / labels.size() - 0.5),
            Table.number(rows.get(i), "E_" + label),
            Table.number(rows.get(i), "E_error_" + label),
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
          label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label);
    }
    plot.networks(rows.stream().map(row -> Cells.network(Table.text(row, "network"))).toList());
    return new Figure(
        "comparison",
        svg.toString(),
        "E of each network in each run, with one jackknife error, in the order of the first run's"
            + " ranking.");
  }
}
