package org.evolv.cli.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Solution;
import org.evolv.model.SteadyState;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.PairDensity;

/** The paper's first figure: a network, two of its solutions, and Δf against Δθ. */
public final class SolutionsFigure {
  private static final int CURVE_POINTS = 81;

  private SolutionsFigure() {}

  /** Draws the figure of a network that has at least one solution. */
  public static Figure of(NetworkAnalysis example) {
    Svg svg = new Svg(470, "Functions and parameters of " + example.network());
    List<Solution> trusted =
        example.solutions().stream()
            .sorted(Comparator.comparingDouble(s -> -s.response().minCount()))
            .toList();
    List<Solution> shown =
        Stream.concat(
                Stream.of(trusted.get(0)),
                trusted.stream()
                    .filter(
                        s -> !s.response().function().equals(trusted.get(0).response().function()))
                    .limit(1))
            .toList();
    network(svg, example.network());
    svg.panel(200, 22, "B");
    Scale copies =
        Scale.upTo(
            shown.stream()
                .flatMap(s -> s.response().states().stream())
                .flatMap(List::stream)
                .mapToDouble(
                    state ->
                        Math.sqrt(
                            Math.min(
                                state.g() + 3 * Math.sqrt(state.variance()), 3 * state.g() + 10)))
                .max()
                .orElseThrow());
    for (int k = 0; k < shown.size(); k++) {
      distributions(svg, 55 + 205 * k, copies, shown.get(k));
    }
    svg.panel(625, 22, "C");
    density(svg, example, shown);
    return new Figure(
        "solutions",
        svg.toString(),
        "A: the network "
            + example.network()
            + " and the eight inputs; sharp arrows activate and blunt ones repress. B: the"
            + " reporter's distribution under each input, at two solutions of different function:"
            + " those whose scarcest gene has the most copies. The axis is linear in the square"
            + " root of G, the density is per unit of that root, and peaks above 1 are cut off. C:"
            + " function distance Δf = ½ ‖r₁ − r₂‖² against parameter distance Δθ, for pairs of"
            + " merged solutions. Merging joins nearest neighbours that share a function, however"
            + " far apart they lie. The ring marks the pair in B.");
  }

  private static void network(Svg svg, Network network) {
    svg.panel(10, 22, "A");
    double r = 13;
    NetworkDiagram.draw(svg, network, 105, 50, r);
    List<Gene> induced = List.of(Gene.A, Gene.B, Gene.C);
    svg.label(35, 262, "middle", "input");
    svg.line(Svg.INK, 1, 15, 273, 165, 273);
    for (int j = 0; j < induced.size(); j++) {
      double y = 50 + j * NetworkDiagram.PITCH * r;
      svg.label(52, y, "end", "s" + induced.get(j));
      NetworkDiagram.edge(svg, false, r, 58, y, 105 - 1.35 * r, y);
      svg.label(80 + 34 * j, 262, "middle", "s" + induced.get(j));
      for (Input input : Input.all()) {
        svg.label(
            80 + 34 * j,
            266 + 21 * input.number(),
            "middle",
            input.induces(induced.get(j)) ? "+" : "−");
      }
    }
    for (Input input : Input.all()) {
      svg.rectangle(20, 264 + 21 * input.number(), 14, 4, Svg.PALETTE.get(input.number() - 1));
      svg.label(44, 266 + 21 * input.number(), "middle", Integer.toString(input.number()));
    }
  }

  private static void distributions(Svg svg, double top, Scale roots, Solution solution) {
    Response response = solution.response();
    List<double[]> grids =
        Input.all().stream()
            .map(
                input ->
                    response.states(input).stream()
                        .flatMapToDouble(
                            state ->
                                IntStream.range(0, CURVE_POINTS)
                                    .mapToDouble(
                                        k ->
                                            state.g()
                                                + Math.sqrt(state.variance())
                                                    * (8.0 * k / (CURVE_POINTS - 1) - 4)))
                        .map(g -> Math.sqrt(Math.max(0, g)))
                        .filter(root -> root <= roots.high())
                        .sorted()
                        .toArray())
            .toList();
    double[][] heights =
        Input.all().stream()
            .map(
                input ->
                    Arrays.stream(grids.get(input.number() - 1))
                        .map(root -> 2 * root * density(response.states(input), root * root))
                        .toArray())
            .toArray(double[][]::new);
    Plot plot =
        new Plot(svg, 262, top, 335, 145, new Scale(0, roots.high(), 0), new Scale(0, 1, 0.5))
            .axes("reporter G (molecules)", "P(√G | input)");
    for (double root : roots.ticks()) {
      svg.line(Svg.INK, 1, plot.x(root), plot.bottom(), plot.x(root), plot.bottom() + 4);
      svg.label(
          plot.x(root),
          plot.bottom() + 14,
          "middle",
          root < 2 ? Text.brief(root * root) : Text.fixed(root * root, 0));
    }
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (Input input :
        Input.all().stream().sorted(Comparator.comparingInt(response.function()::rank)).toList()) {
      double[] grid = grids.get(input.number() - 1);
      double[] height = heights[input.number() - 1];
      svg.line(
          Svg.PALETTE.get(input.number() - 1),
          1.7,
          plot.curve(grid.length, k -> grid[k], k -> height[k]));
      lastLabel = Math.max(lastLabel + 9, plot.x(Math.sqrt(response.mean(input))));
      svg.label(
          lastLabel,
          plot.y(Statistics.max(height)) - 9,
          "middle",
          Integer.toString(input.number()));
    }
    svg.label(
        597,
        top - 4,
        "end",
        "r = ("
            + response.function()
            + "),  I = "
            + Text.fixed(response.information(), 2)
            + " bits");
  }

  private static double density(List<SteadyState> modes, double g) {
    return Statistics.mean(
        Statistics.of(
            modes,
            mode ->
                StrictMath.exp(-(g - mode.g()) * (g - mode.g()) / (2 * mode.variance()))
                    / Math.sqrt(2 * Math.PI * mode.variance())));
  }

  private static void density(Svg svg, NetworkAnalysis example, List<Solution> shown) {
    PairDensity density = example.evolvability().density();
    int bins = density.counts().isEmpty() ? 1 : density.counts().get(0).size();
    Plot plot =
        new Plot(
            svg, 680, 55, 300, 350, Scale.upTo(bins * density.binWidth()), new Scale(0, 20, 5));
    int most =
        density.counts().stream().flatMap(List::stream).mapToInt(count -> count).max().orElse(1);
    for (int level = 0; level < density.counts().size(); level++) {
      for (int bin = 0; bin < bins; bin++) {
        int count = density.counts().get(level).get(bin);
        double x = plot.x(bin * density.binWidth());
        if (count > 0) {
          svg.rectangle(
              x,
              plot.y(level + 0.5),
              plot.x((bin + 1) * density.binWidth()) - x + 0.3,
              plot.y(level - 0.5) - plot.y(level + 0.5),
              shade(StrictMath.log(count) / StrictMath.log(Math.max(2, most))));
        }
      }
    }
    plot.axes(
        "parameter distance Δθ (doublings)",
        "function distance Δf (half the squared rank distance)");
    if (shown.size() == 2) {
      svg.circle(
          plot.x(doublings(shown.get(0).parameters(), shown.get(1).parameters())),
          plot.y(
              FunctionDistance.SQUARED.between(
                  shown.get(0).response().function().toArray(),
                  shown.get(1).response().function().toArray())),
          6,
          "#fff",
          Svg.VERMILION);
    }
    svg.label(
        690,
        51,
        "start",
        Double.isNaN(example.e())
            ? "too few solutions for E"
            : "E = "
                + Text.fixed(example.e(), 3)
                + (Double.isNaN(example.evolvability().jackknife())
                    ? ""
                    : " ± " + Text.fixed(example.evolvability().jackknife(), 3)));
    for (int k = 0; k < 10; k++) {
      svg.rectangle(860 + 8 * k, 46, 8, 10, shade(k / 9.0));
    }
    svg.label(855, 51, "end", "1");
    svg.label(945, 51, "start", Integer.toString(most));
    svg.label(900, 34, "middle", "pairs (log scale)");
  }

  /** Returns Δθ. */
  private static double doublings(Parameters first, Parameters second) {
    return Math.sqrt(
            IntStream.range(0, Parameters.COUNT)
                .mapToDouble(k -> StrictMath.pow(StrictMath.log(first.get(k) / second.get(k)), 2))
                .sum())
        / StrictMath.log(2);
  }

  /** Pale to dark blue, falling steadily in lightness. */
  private static String shade(double share) {
    return "rgb("
        + Math.round(214 - 206 * share)
        + ","
        + Math.round(230 - 182 * share)
        + ","
        + Math.round(245 - 138 * share)
        + ")";
  }
}
