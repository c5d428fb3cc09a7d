package org.evolv.cli.figures;

import java.util.List;
import org.evolv.cli.draw.Arrow;
import org.evolv.cli.draw.Arrow.Curve;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/** Draws a network's genes and edges, at any place and size that a {@link DiagramLayout} gives. */
public final class Diagram {
  /** How to read its edges. */
  public static final String KEY = "Arrowheads mark activation, and bars repression.";

  /** Genes of a smaller radius have no room to show an inducer or a second outline. */
  private static final double DETAILED = 7;

  /** Edges are far enough apart to be numbered where genes have this radius. */
  private static final double NUMBERED = 12;

  private static final double INDUCER_RADII = 1.3;
  private static final String REPORTER = "#a5e0cb";
  private static final String INDUCED = "#e69f00";

  private Diagram() {}

  public static void draw(Svg svg, DiagramLayout layout) {
    Wiring network = layout.network();
    double r = layout.radius();
    boolean detailed = r >= DETAILED;
    for (Edge edge : network.edges()) {
      Curve course = layout.course(edge);
      new Arrow(edge.activates(), colour(edge), Math.max(1, r / 8), Math.max(3, 0.43 * r))
          .draw(svg, course, INDUCER_RADII * r + (detailed ? 3 : 0.3));
      if (r >= NUMBERED && !hasOneExponent(network)) {
        Spot middle = course.at(0.45);
        svg.circle(middle.x(), middle.y(), 9, "#fff", "none");
        svg.label(middle.x(), middle.y(), "middle", 12, Svg.INK, Text.brief(edge.hill()));
      }
    }
    for (String gene : network.genes()) {
      gene(
          svg,
          layout.centre(gene),
          r,
          gene.equals(network.reporter()),
          detailed && network.inducers().contains(gene),
          network.orGates().contains(gene));
      layout.name(svg, gene);
    }
  }

  static boolean hasOneExponent(Wiring network) {
    return network.edges().stream().map(Edge::hill).distinct().count() == 1;
  }

  static boolean regulates(Wiring network, String source, String target) {
    return network.edges().stream()
        .anyMatch(edge -> edge.source().equals(source) && edge.target().equals(target));
  }

  static String colour(Edge edge) {
    return edge.activates() ? Svg.BLUE : Svg.VERMILION;
  }

  /** Returns the course from a gene back to it, on the side at this angle. */
  static Curve selfLoop(Spot gene, double reach, double angle) {
    return new Curve(gene, gene.moved(reach, angle - 0.7), gene.moved(reach, angle + 0.7), gene);
  }

  /** Explains the genes' marks along the top of a drawing. */
  public static void legend(Svg svg, Wiring network) {
    List<String> words =
        List.of("reporter", "has an inducer", "OR gate (other genes are AND gates)");
    for (int k = 0; k < (network.orGates().isEmpty() ? 2 : 3); k++) {
      gene(svg, new Spot(24 + 150 * k, 20), 8, k == 0, k == 1, k == 2);
      svg.label(40 + 150 * k, 20, "start", words.get(k));
    }
  }

  private static void gene(
      Svg svg, Spot at, double r, boolean reporter, boolean induced, boolean orGate) {
    if (induced) {
      svg.circle(at.x(), at.y(), INDUCER_RADII * r, INDUCED, "none");
    }
    svg.circle(at.x(), at.y(), r, reporter ? REPORTER : "#fff", Svg.INK);
    if (reporter && r >= DETAILED) {
      svg.circle(at.x(), at.y(), 0.78 * r, "none", Svg.INK);
    }
    if (orGate) {
      svg.label(at.x(), at.y(), "middle", 1.1 * r, Svg.INK, "∨");
    }
  }
}
