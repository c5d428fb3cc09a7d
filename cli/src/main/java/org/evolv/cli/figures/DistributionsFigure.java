package org.evolv.cli.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Behaviour;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** The reporter's distribution under each input, in a row per input, at a few solutions. */
public final class DistributionsFigure {
  /** How to read its panel. */
  public static final String KEY =
      "A + marks an inducer that is present. Each axis is linear in the square root of the copy"
          + " number, and each curve is scaled to its peak. A curve that rises to the right edge is"
          + " far wider than the axis. The number to the right of a curve is its rank, and the"
          + " function is spelled out below the axis. The less the curves overlap, the more"
          + " information the reporter carries about the input.";

  private static final int SHOWN = 3;
  private static final double TOP = 90;

  /** The pixels between two solutions. */
  private static final double GAP = 36;

  private final List<Outcome> shown;
  private final Wiring network;
  private final double left;
  private final double first;
  private final double width;
  private final double pitch;

  /** Lays out a panel of some solutions of one network, between two edges and about so tall. */
  public DistributionsFigure(List<Outcome> shown, double left, double right, double height) {
    this.shown = shown;
    this.left = left;
    network = shown.get(0).network();
    first = left + 72 + 22 * network.inducers().size();
    width = (right - first) / Math.max(2, shown.size()) - GAP;
    pitch = Math.max(26, Math.min(70, height / network.inputs()));
  }

  /** Draws the figure of a network that has a solution, under this name. */
  public static Figure of(NetworkAnalysis found, String name) {
    List<Outcome> shown =
        Functions.of(found).stream().limit(SHOWN).map(Functions::mostReliable).toList();
    DistributionsFigure panel = new DistributionsFigure(shown, 0, 1000, 240);
    String reporter = found.network().reporter();
    Svg svg = new Svg(panel.bottom(), "Distributions of " + reporter + " in " + found.network());
    panel.draw(svg);
    return new Figure(
        name,
        svg.toString(),
        "The distribution of "
            + reporter
            + " under each input, for "
            + (shown.size() == 1
                ? "the only function"
                : "each of the " + shown.size() + " commonest functions")
            + ". Of the solutions with that function, the one with the highest minimum copy number"
            + " is drawn. "
            + KEY);
  }

  /** Returns the height that the drawing needs. */
  public int bottom() {
    int lines = shown.stream().mapToInt(each -> words(each).size()).max().orElseThrow();
    return (int) (TOP + pitch * network.inputs()) + 56 + Svg.LINE * lines;
  }

  public void draw(Svg svg) {
    svg.label(left + 30, TOP - 12, "middle", "input");
    for (int input = 1; input <= network.inputs(); input++) {
      svg.label(left + 30, TOP + pitch * input - 9, "middle", Integer.toString(input));
    }
    double x = left + 68;
    for (String gene : network.inducers()) {
      if (gene.length() == 1) {
        svg.label(x, TOP - 12, "middle", gene);
      } else {
        svg.upright(x, TOP - 4, "start", Text.shortened(gene, 11));
      }
      for (int input = 1; input <= network.inputs(); input++) {
        svg.label(x, TOP + pitch * input - 9, "middle", network.induces(input, gene) ? "+" : "−");
      }
      x += 22;
    }
    for (int k = 0; k < shown.size(); k++) {
      solution(svg, shown.get(k), first + k * (width + GAP));
    }
  }

  private List<String> words(Outcome solution) {
    return FunctionWords.lines(network, solution.response().ranks(), (int) (width / 7));
  }

  private void solution(Svg svg, Outcome solution, double x) {
    Behaviour response = solution.response();
    Scale roots = RootDensity.axis(List.of(solution));
    svg.label(
        x,
        TOP - 12,
        "start",
        "start " + solution.start() + ": " + Text.fixed(response.information(), 2) + " bits");
    for (int input = 0; input < response.modes().size(); input++) {
      Plot row =
          new Plot(svg, x, TOP + pitch * input + 4, width, pitch - 4, roots, new Scale(0, 1, 0));
      RootDensity density = new RootDensity(response.modes().get(input), roots);
      double[] curve = density.on(row, Math.max(density.peak(), Double.MIN_NORMAL));
      double[] ends = {curve[curve.length - 2], row.bottom(), curve[0], row.bottom()};
      svg.polygon(
          "#d6e6f5",
          Svg.BLUE,
          DoubleStream.concat(Arrays.stream(curve), Arrays.stream(ends)).toArray());
      svg.line(Svg.GREY, 1, x, row.bottom(), x + width, row.bottom());
      svg.label(
          x + width + 18,
          row.bottom() - 9,
          "end",
          12,
          "#595959",
          Cells.of(response.ranks().get(input)));
      if (input == response.modes().size() - 1) {
        RootDensity.ticks(row, roots);
        svg.label(
            x + width / 2,
            row.bottom() + 34,
            "middle",
            Text.shortened(network.reporter(), 24) + " (molecules)");
        svg.lines(x + width / 2, row.bottom() + 56, words(solution));
      }
    }
  }
}
