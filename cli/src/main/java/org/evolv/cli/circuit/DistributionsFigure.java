package org.evolv.cli.circuit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.paper.RootDensity;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Behaviour;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** The reporter's distribution under each input, a row an input, at a few solutions. */
public final class DistributionsFigure {
  private static final int SHOWN = 3;
  private static final double LEFT = 160;
  private static final double TOP = 90;

  private DistributionsFigure() {}

  /** Draws the figure of a circuit that has a solution, under this name. */
  public static Figure of(NetworkAnalysis found, String name) {
    Wiring circuit = found.network();
    List<Outcome> shown =
        Functions.of(found).stream()
            .limit(SHOWN)
            .map(
                same ->
                    Collections.max(
                        same, Comparator.comparingDouble(each -> each.response().minCount())))
            .toList();
    double pitch = Math.max(26, Math.min(70, 240.0 / circuit.inputs()));
    double width = (1000 - LEFT) / Math.max(2, shown.size());
    int lines = shown.stream().mapToInt(each -> words(each, width - 36).size()).max().orElseThrow();
    Svg svg =
        new Svg(
            (int) (TOP + pitch * circuit.inputs()) + 56 + Svg.LINE * lines,
            "Distributions of " + circuit.reporter() + " in " + circuit);
    inputs(svg, circuit, pitch);
    for (int k = 0; k < shown.size(); k++) {
      solution(svg, shown.get(k), LEFT + k * width, width - 36, pitch);
    }
    return new Figure(
        name,
        svg.toString(),
        "The distribution of "
            + circuit.reporter()
            + " under each input, for "
            + (shown.size() == 1
                ? "the only function"
                : "each of the " + shown.size() + " commonest functions")
            + ". Of the solutions with that function, the one with the highest minimum copy number"
            + " is drawn. A + marks an inducer that is present. Each axis is linear in the square"
            + " root of the copy number, and each curve is scaled to its peak. The number to its"
            + " right is its rank, and the function is spelled out below the axis. The less the"
            + " curves overlap, the more information the reporter carries about the input.");
  }

  private static List<String> words(Outcome solution, double width) {
    return FunctionWords.lines(solution.network(), solution.response().ranks(), (int) (width / 7));
  }

  private static void inputs(Svg svg, Wiring circuit, double pitch) {
    svg.label(30, TOP - 12, "middle", "input");
    for (int k = 0; k < circuit.inducers().size(); k++) {
      String gene = circuit.inducers().get(k);
      svg.upright(68 + 22 * k, TOP - 4, "start", Text.shortened(gene, 11));
      for (int input = 1; input <= circuit.inputs(); input++) {
        svg.label(
            68 + 22 * k,
            TOP + pitch * input - 9,
            "middle",
            circuit.induces(input, gene) ? "+" : "−");
      }
    }
    for (int input = 1; input <= circuit.inputs(); input++) {
      svg.label(30, TOP + pitch * input - 9, "middle", Integer.toString(input));
    }
  }

  private static void solution(Svg svg, Outcome solution, double left, double width, double pitch) {
    Behaviour response = solution.response();
    Scale roots = RootDensity.axis(List.of(solution));
    svg.label(
        left,
        TOP - 12,
        "start",
        "start " + solution.start() + ": " + Text.fixed(response.information(), 2) + " bits");
    for (int input = 0; input < response.modes().size(); input++) {
      Plot row =
          new Plot(svg, left, TOP + pitch * input + 4, width, pitch - 4, roots, new Scale(0, 1, 0));
      RootDensity density = new RootDensity(response.modes().get(input), roots);
      double[] curve = density.on(row, Math.max(density.peak(), Double.MIN_NORMAL));
      double[] ends = {curve[curve.length - 2], row.bottom(), curve[0], row.bottom()};
      svg.polygon(
          "#d6e6f5",
          Svg.BLUE,
          DoubleStream.concat(Arrays.stream(curve), Arrays.stream(ends)).toArray());
      svg.line(Svg.GREY, 1, left, row.bottom(), left + width, row.bottom());
      svg.label(
          left + width + 18,
          row.bottom() - 9,
          "end",
          12,
          "#595959",
          Cells.of(response.ranks().get(input)));
      if (input == response.modes().size() - 1) {
        RootDensity.ticks(row, roots);
        svg.label(
            left + width / 2,
            row.bottom() + 34,
            "middle",
            Text.shortened(solution.network().reporter(), 24) + " (molecules)");
        svg.lines(left + width / 2, row.bottom() + 56, words(solution, width));
      }
    }
  }
}
