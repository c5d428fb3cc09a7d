package org.evolv.cli.circuit;

import java.util.ArrayList;
import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.cli.draw.Arrow;
import org.evolv.cli.draw.Arrow.Curve;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;

/** Draws a circuit's genes on a circle, and beside a large one its edges as a grid. */
public final class CircuitDiagram {
  /** Up to this many genes, every edge can be followed by eye. */
  private static final int FEW = 8;

  private static final int LETTERS = 14;
  private static final String REPORTER = "#7fd1b4";
  private static final String INDUCED = "#e69f00";

  private final Circuit circuit;
  private final List<String> ring;
  private final boolean small;
  private final double radius;
  private final double node;
  private final double centreX;
  private final double centreY;
  private final Svg svg;

  private CircuitDiagram(Circuit circuit) {
    this.circuit = circuit;
    ring = Ring.of(circuit);
    small = ring.size() <= FEW;
    radius = ring.size() == 1 ? 0 : small ? 50 + 16 * ring.size() : 170;
    node = small ? 14 : 7;
    centreX = small ? 500 : 280;
    centreY = ring.size() <= 2 ? 120 : small ? radius + 135 : 335;
    svg = new Svg((int) (2 * centreY) - 35, "The circuit " + circuit);
  }

  /** Returns the drawing, under this name. */
  public static Figure of(Circuit circuit, String name) {
    return new CircuitDiagram(circuit).draw(name);
  }

  private boolean hasOneExponent() {
    return circuit.edges().stream().map(Edge::hill).distinct().count() == 1;
  }

  private Figure draw(String name) {
    circuit.edges().forEach(this::edge);
    ring.forEach(this::gene);
    legend();
    if (!small) {
      grid();
    }
    return new Figure(
        name,
        svg.toString(),
        "The circuit "
            + circuit
            + ". Arrowheads mark activation, and bars repression. "
            + (hasOneExponent()
                ? "Every Hill coefficient is " + Text.brief(circuit.edges().get(0).hill()) + "."
                : small
                    ? "The numbers are the Hill coefficients."
                    : "The table below lists the Hill coefficients.")
            + (small
                ? ""
                : " The matrix shows the same edges, with a row for each regulator and a column for"
                    + " each target."));
  }

  /** The first gene is on the left. */
  private double angle(String gene) {
    return Math.PI + 2 * Math.PI * ring.indexOf(gene) / ring.size();
  }

  private double x(String gene, double distance) {
    return centreX + distance * StrictMath.cos(angle(gene));
  }

  private double y(String gene, double distance) {
    return centreY + distance * StrictMath.sin(angle(gene));
  }

  private void gene(String gene) {
    mark(
        x(gene, radius),
        y(gene, radius),
        node,
        gene.equals(circuit.reporter()),
        circuit.inducers().contains(gene),
        circuit.orGates().contains(gene));
    boolean looped =
        circuit.edges().stream()
            .anyMatch(edge -> edge.source().equals(gene) && edge.target().equals(gene));
    double distance = radius + (looped ? 4.3 : 1.2) * node + 8;
    double across = StrictMath.cos(angle(gene));
    if (small) {
      String anchor = Math.abs(across) < 0.2 ? "middle" : across > 0 ? "start" : "end";
      svg.label(
          x(gene, distance + 2),
          y(gene, distance + 2),
          anchor,
          16,
          Svg.INK,
          Text.shortened(gene, 2 * LETTERS));
    } else {
      int degrees = (int) Math.round(Math.toDegrees(angle(gene))) + (across < 0 ? 180 : 0);
      svg.turned(
          x(gene, distance),
          y(gene, distance),
          degrees % 360,
          across < 0 ? "end" : "start",
          Text.shortened(gene, looped ? LETTERS - 4 : LETTERS - 2));
    }
  }

  private void mark(
      double x, double y, double r, boolean reporter, boolean induced, boolean orGate) {
    if (induced) {
      svg.circle(x, y, 1.3 * r, INDUCED, "none");
    }
    svg.circle(x, y, r, reporter ? REPORTER : "#fff", Svg.INK);
    if (reporter) {
      svg.circle(x, y, 0.75 * r, "none", Svg.INK);
    }
    if (orGate) {
      svg.label(x, y, "middle", 1.1 * r, Svg.INK, "∨");
    }
  }

  private void legend() {
    List<String> words = new ArrayList<>(List.of("reporter", "has an inducer"));
    if (!circuit.orGates().isEmpty()) {
      words.add("OR gate (other genes are AND gates)");
    }
    for (int k = 0; k < words.size(); k++) {
      mark(24 + 150 * k, 20, 8, k == 0, k == 1, k == 2);
      svg.label(40 + 150 * k, 20, "start", words.get(k));
    }
  }

  private void edge(Edge edge) {
    Curve curve =
        edge.source().equals(edge.target())
            ? loop(edge.source())
            : arc(edge.source(), edge.target());
    new Arrow(edge.activates(), colour(edge), small ? 1.8 : 0.8, small ? 6 : 3.2)
        .draw(svg, curve, 1.3 * node + 3);
    if (small && !hasOneExponent()) {
      Spot middle = curve.at(0.45);
      svg.circle(middle.x(), middle.y(), 9, "#fff", "none");
      svg.label(middle.x(), middle.y(), "middle", 12, Svg.INK, Text.brief(edge.hill()));
    }
  }

  private static String colour(Edge edge) {
    return edge.activates() ? Svg.BLUE : Svg.VERMILION;
  }

  /** Bends to its own left, so that two genes' edges to each other stay apart. */
  private Curve arc(String from, String to) {
    double x0 = x(from, radius);
    double y0 = y(from, radius);
    double x1 = x(to, radius);
    double y1 = y(to, radius);
    double length = StrictMath.hypot(x1 - x0, y1 - y0);
    boolean mutual =
        circuit.edges().stream()
            .anyMatch(edge -> edge.source().equals(to) && edge.target().equals(from));
    double bend = (mutual ? (small ? 44 : 14) : 0) / length;
    double inward = small ? 0 : 0.3;
    double x = (x0 + x1) / 2 * (1 - inward) + inward * centreX + bend * (y1 - y0);
    double y = (y0 + y1) / 2 * (1 - inward) + inward * centreY - bend * (x1 - x0);
    return new Curve(
        new Spot(x0, y0),
        new Spot((x0 + 2 * x) / 3, (y0 + 2 * y) / 3),
        new Spot((x1 + 2 * x) / 3, (y1 + 2 * y) / 3),
        new Spot(x1, y1));
  }

  /** Leaves a gene and returns to it outside the ring. */
  private Curve loop(String gene) {
    Spot at = new Spot(x(gene, radius), y(gene, radius));
    return new Curve(
        at, at.moved(7 * node, angle(gene) - 0.7), at.moved(7 * node, angle(gene) + 0.7), at);
  }

  private void grid() {
    double pitch = Math.min(24, 340.0 / ring.size());
    double left = 650;
    double top = centreY - pitch * ring.size() / 2 + 20;
    double side = pitch * ring.size();
    for (int k = 0; k < ring.size(); k += 2) {
      svg.rectangle(left, top + k * pitch, side, pitch, "#00000010");
      svg.rectangle(left + k * pitch, top, pitch, side, "#00000010");
    }
    for (int k = 0; k < ring.size(); k++) {
      String label = Text.shortened(ring.get(k), LETTERS - 2);
      svg.label(left - 4, top + (k + 0.5) * pitch, "end", Math.min(13, pitch), Svg.INK, label);
      svg.upright(left + (k + 0.5) * pitch, top - 4, "start", label);
    }
    for (Edge edge : circuit.edges()) {
      double x = left + (ring.indexOf(edge.target()) + 0.5) * pitch;
      double y = top + (ring.indexOf(edge.source()) + 0.5) * pitch;
      svg.marker(
          edge.activates() ? Svg.Shape.TRIANGLE : Svg.Shape.SQUARE,
          x,
          y,
          0.36 * pitch,
          colour(edge),
          true);
    }
    svg.legend(
        left + 6, top + side + 20, Svg.Shape.TRIANGLE, Svg.BLUE, true, "row activates column");
    svg.legend(
        left + 166, top + side + 20, Svg.Shape.SQUARE, Svg.VERMILION, true, "row represses column");
  }
}
