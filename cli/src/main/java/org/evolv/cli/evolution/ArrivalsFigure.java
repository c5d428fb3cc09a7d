package org.evolv.cli.evolution;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Experiment;

/** The share of each network's lineages that has arrived, against the number of mutations. */
final class ArrivalsFigure {
  private static final int POINTS = 100;

  private ArrivalsFigure() {}

  static Figure of(List<Clan> clans, Experiment experiment) {
    int columns = Math.min(clans.size(), clans.size() > 9 ? 4 : 3);
    int rows = (clans.size() + columns - 1) / columns;
    double width = 930.0 / columns;
    double height = columns > 3 ? 150 : 280;
    String what = experiment.drift() ? "changed" : "arrived";
    Svg svg = new Svg((int) (44 + rows * height), "The share of lineages that have " + what);
    double decades = Math.max(1, StrictMath.log10(experiment.mutations()));
    for (int k = 0; k < clans.size(); k++) {
      int row = k / columns;
      Plot plot =
          new Plot(
              svg,
              62 + k % columns * width,
              24 + row * height,
              width - 32,
              height - 44,
              new Scale(0, decades, 0),
              new Scale(0, 1, columns > 3 ? 0.5 : 0.2));
      draw(plot, clans.get(k).arrivals(), decades);
      plot.axes(
          k + columns >= clans.size() ? "mutations" : "", k % columns == 0 ? "share " + what : "");
      for (int decade = 0; decade <= decades; decade++) {
        svg.line(Svg.INK, 1, plot.x(decade), plot.bottom(), plot.x(decade), plot.bottom() + 4);
        String label = decade < 4 ? Text.fixed(StrictMath.pow(10, decade), 0) : "1e" + decade;
        svg.label(
            plot.x(decade), plot.bottom() + 14, "middle", k + columns >= clans.size() ? label : "");
      }
      svg.label(
          plot.left() + 8,
          plot.top() + 2,
          "start",
          Text.shortened(clans.get(k).network().name(), (int) (width / 9)));
    }
    return new Figure(
        "arrivals",
        svg.toString(),
        "The share of lineages that have "
            + (experiment.drift() ? "changed their function at least once" : "reached their target")
            + ", against the mutations that have arisen, on a log scale. The band is one standard"
            + " error to each side.");
  }

  private static void draw(Plot plot, Arrivals arrivals, double decades) {
    double[] shares = new double[POINTS + 1];
    for (int k = 0; k <= POINTS; k++) {
      shares[k] = arrivals.shareBy(Math.rint(StrictMath.pow(10, decades * k / POINTS)));
    }
    double[] above =
        plot.curve(
            POINTS + 1, k -> decades * k / POINTS, k -> shares[k] + arrivals.error(shares[k]));
    double[] below =
        plot.curve(
            POINTS + 1,
            k -> decades * (POINTS - k) / POINTS,
            k -> shares[POINTS - k] - arrivals.error(shares[POINTS - k]));
    plot.svg()
        .polygon(
            "#b9d5ee",
            "none",
            DoubleStream.concat(DoubleStream.of(above), DoubleStream.of(below)).toArray());
    plot.svg()
        .line(Svg.BLUE, 1.5, plot.curve(POINTS + 1, k -> decades * k / POINTS, k -> shares[k]));
  }
}
