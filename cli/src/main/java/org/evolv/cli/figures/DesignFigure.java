package org.evolv.cli.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Wiring;
import org.evolv.results.Outcome;
import org.evolv.results.SimulatedCells;

/**
 * A design's predicted and simulated distributions, in a row per input beside the target's level.
 */
public final class DesignFigure {
  private static final double TOP = 50;
  private static final double LEFT = 330;
  private static final double WIDTH = 640;

  private DesignFigure() {}

  /** Draws a solution with the level of each input and its cells, under this name. */
  public static Figure of(Outcome design, List<Integer> levels, SimulatedCells cells, String name) {
    Wiring network = design.network();
    double pitch = Math.max(34, 260.0 / network.inputs());
    Svg svg = new Svg((int) (TOP + pitch * network.inputs()) + 50, "The best design of " + network);
    svg.label(10, TOP - 14, "start", "inducers present");
    svg.label(250, TOP - 14, "middle", "target level");
    svg.legend(LEFT + 10, 16, Svg.Shape.SQUARE, Svg.BLUE, true, "predicted");
    if (!cells.copies().isEmpty()) {
      svg.legend(LEFT + 120, 16, Svg.Shape.CIRCLE, Svg.VERMILION, true, "simulated cells");
    }
    Scale roots = RootDensity.axis(List.of(design));
    List<Integer> distinct = levels.stream().distinct().sorted().toList();
    for (int input = 0; input < network.inputs(); input++) {
      Plot row =
          new Plot(svg, LEFT, TOP + pitch * input + 4, WIDTH, pitch - 4, roots, new Scale(0, 1, 0));
      double middle = row.bottom() - 12;
      svg.label(10, middle, "start", Text.shortened(FunctionWords.input(network, input + 1), 26));
      double bar = 2 + 58.0 * distinct.indexOf(levels.get(input)) / (distinct.size() - 1);
      svg.rectangle(235, middle - 6, bar, 12, Svg.GREY);
      svg.label(228, middle, "end", levels.get(input).toString());
      distributions(
          row, new RootDensity(design.response().modes().get(input), roots), cells, input);
      if (input == network.inputs() - 1) {
        RootDensity.ticks(row, roots);
        svg.label(
            LEFT + WIDTH / 2,
            row.bottom() + 34,
            "middle",
            Text.shortened(network.reporter(), 40) + " (molecules)");
      }
    }
    return new Figure(
        name,
        svg.toString(),
        "The distribution of "
            + network.reporter()
            + " under each input at start "
            + design.start()
            + " of "
            + network
            + ". Inputs with a higher target level should lie further right. The axis is linear in"
            + " the square root of the copy number, and each row is scaled to its peak.");
  }

  private static void distributions(
      Plot row, RootDensity predicted, SimulatedCells cells, int input) {
    int[] shown =
        IntStream.range(0, cells.copies().size())
            .filter(bin -> Math.sqrt(cells.copies().get(bin)) <= row.xs().high())
            .toArray();
    double[] simulated =
        Arrays.stream(shown).mapToDouble(bin -> density(cells, input, bin)).toArray();
    double peak =
        Math.max(
            Math.max(predicted.peak(), Double.MIN_NORMAL),
            Arrays.stream(simulated).max().orElse(0));
    double[] curve = predicted.on(row, peak);
    double[] ends = {curve[curve.length - 2], row.bottom(), curve[0], row.bottom()};
    row.svg()
        .polygon(
            "#d6e6f5",
            Svg.BLUE,
            DoubleStream.concat(Arrays.stream(curve), Arrays.stream(ends)).toArray());
    row.svg().line(Svg.GREY, 1, row.left(), row.bottom(), row.left() + row.width(), row.bottom());
    for (int k = 0; k < shown.length; k++) {
      if (simulated[k] > peak / 100) {
        row.svg()
            .marker(
                Svg.Shape.CIRCLE,
                row.x(Math.sqrt(cells.copies().get(shown[k]))),
                row.y(simulated[k] / peak),
                2,
                Svg.VERMILION,
                true);
      }
    }
  }

  /** Returns a bin's share per unit of √G. */
  private static double density(SimulatedCells cells, int input, int bin) {
    double copies = cells.copies().get(bin);
    double half = cells.widths().get(bin) / 2;
    return cells.shares().get(input).get(bin)
        / (Math.sqrt(copies + half) - Math.sqrt(Math.max(0, copies - half)));
  }
}
