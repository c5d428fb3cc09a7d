package org.evolv.cli.paper;

import java.util.Comparator;
import java.util.List;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.ColumnLayout;
import org.evolv.cli.figures.Diagram;
import org.evolv.cli.figures.DistributionsFigure;
import org.evolv.cli.figures.PairsPanel;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** The paper's first figure: a network, two of its solutions, and Δf against Δθ. */
public final class SolutionsFigure {
  private SolutionsFigure() {}

  /** Draws the figure of a network that has at least one solution. */
  public static Figure of(NetworkAnalysis example) {
    List<Outcome> shown =
        Functions.of(example).stream()
            .map(Functions::mostReliable)
            .sorted(Comparator.comparingDouble(solution -> -solution.response().minCount()))
            .limit(2)
            .toList();
    DistributionsFigure distributions = new DistributionsFigure(shown, 100, 630, 290);
    Svg svg = new Svg(distributions.bottom(), "Functions and parameters of " + example.network());
    svg.panel(10, 22, "A");
    Diagram.draw(svg, new ColumnLayout(example.network(), new Spot(38, 130), 14));
    svg.panel(112, 22, "B");
    distributions.draw(svg);
    svg.panel(625, 22, "C");
    String pairs = PairsPanel.draw(svg, 680, example, shown);
    return new Figure(
        "solutions",
        svg.toString(),
        "A: the network "
            + example.network()
            + ". "
            + Diagram.KEY
            + " A gene with an orange ring has an inducer, and G is the reporter. B: the reporter's"
            + " distribution under each input, for two solutions with different functions, chosen"
            + " for the highest minimum copy number. "
            + DistributionsFigure.KEY
            + " C: "
            + pairs
            + " Merging joins nearest neighbours that share a function, however far apart they lie."
            + " The circle marks the pair in B.");
  }
}
