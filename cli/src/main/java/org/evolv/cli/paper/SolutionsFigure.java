package org.evolv.cli.paper;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Response;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** The paper's first figure: a network, two of its solutions, and Δf against Δθ. */
public final class SolutionsFigure {

  private SolutionsFigure() {}

  /** Draws the figure of a network that has at least one solution. */
  public static Figure of(NetworkAnalysis example) {
    Svg svg = new Svg(470, "Functions and parameters of " + example.network());
    List<Outcome> trusted =
        example.solutions().stream()
            .sorted(Comparator.comparingDouble(s -> -s.response().minCount()))
            .toList();
    List<Outcome> shown =
        Stream.concat(
                Stream.of(trusted.get(0)),
                trusted.stream()
                    .filter(s -> !s.response().ranks().equals(trusted.get(0).response().ranks()))
                    .limit(1))
            .toList();
    network(svg, (Network) example.network());
    svg.panel(200, 22, "B");
    Scale copies = RootDensity.axis(shown);
    for (int k = 0; k < shown.size(); k++) {
      distributions(svg, 55 + 215 * k, copies, shown.get(k));
    }
    svg.panel(625, 22, "C");
    String pairs = PairsPanel.draw(svg, 680, example, shown);
    return new Figure(
        "solutions",
        svg.toString(),
        "A: the network "
            + example.network()
            + " and the eight inputs; arrowheads mark activation, and bars repression. B: the"
            + " reporter's distribution under each input, for two solutions with different"
            + " functions, chosen for the highest minimum copy number. Each function is spelled out"
            + " from the lowest reporter level to the highest. The axis is linear in the square"
            + " root of G, the density is per unit of that root, and peaks above 1 are cut off. C: "
            + pairs
            + " Merging joins nearest neighbours that share a function, however far apart they lie."
            + " The ring marks the pair in B.");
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

  private static void distributions(Svg svg, double top, Scale roots, Outcome solution) {
    Response response = (Response) solution.response();
    Plot plot =
        new Plot(svg, 262, top, 335, 135, new Scale(0, roots.high(), 0), new Scale(0, 1, 0.5))
            .axes("reporter G (molecules)", "P(√G | input)");
    RootDensity.ticks(plot, roots);
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (Input input :
        Input.all().stream().sorted(Comparator.comparingInt(response.function()::rank)).toList()) {
      RootDensity curve = new RootDensity(response.modes().get(input.number() - 1), roots);
      svg.line(Svg.PALETTE.get(input.number() - 1), 1.7, curve.on(plot, 1));
      lastLabel = Math.max(lastLabel + 9, plot.x(Math.sqrt(response.mean(input))));
      svg.label(lastLabel, plot.y(curve.peak()) - 9, "middle", Integer.toString(input.number()));
    }
    svg.label(597, top - 21, "end", FunctionWords.of(solution.network(), response.ranks()));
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
}
