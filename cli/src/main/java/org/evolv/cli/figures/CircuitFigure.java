package org.evolv.cli.figures;

import java.util.List;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/** A network's diagram at full size, and beside a large one its edges as a matrix. */
public final class CircuitFigure {
  private CircuitFigure() {}

  /** Returns the figure, under this name. */
  public static Figure of(Wiring circuit, String name) {
    int genes = circuit.genes().size();
    boolean small = genes <= RingLayout.FEW;
    double spread = genes == 1 ? 0 : small ? 50 + 16 * genes : 170;
    Spot middle = small ? new Spot(500, genes <= 2 ? 120 : spread + 130) : new Spot(290, 345);
    RingLayout ring = RingLayout.of(circuit, middle, spread, small ? 14 : 7);
    Svg svg = new Svg((int) (2 * middle.y()) - 35, "The circuit " + circuit);
    Diagram.draw(svg, ring);
    Diagram.legend(svg, circuit);
    if (!small) {
      matrix(svg, circuit, ring.order(), middle.y());
    }
    return new Figure(
        name,
        svg.toString(),
        "The circuit "
            + circuit
            + ". "
            + Diagram.KEY
            + (Diagram.hasOneExponent(circuit)
                ? " Every Hill coefficient is " + Text.brief(circuit.edges().get(0).hill()) + "."
                : small
                    ? " The numbers are the Hill coefficients."
                    : " The table below lists the Hill coefficients.")
            + (small
                ? ""
                : " The matrix shows the same edges, with a row for each regulator and a column for"
                    + " each target."));
  }

  private static void matrix(Svg svg, Wiring circuit, List<String> ring, double centreY) {
    double pitch = Math.min(24, 340.0 / ring.size());
    double left = 650;
    double top = centreY - pitch * ring.size() / 2 + 20;
    double side = pitch * ring.size();
    for (int k = 0; k < ring.size(); k += 2) {
      svg.rectangle(left, top + k * pitch, side, pitch, "#00000010");
      svg.rectangle(left + k * pitch, top, pitch, side, "#00000010");
    }
    for (int k = 0; k < ring.size(); k++) {
      String label = Text.shortened(ring.get(k), RingLayout.LETTERS);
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
          Diagram.colour(edge),
          true);
    }
    svg.legend(
        left + 6, top + side + 20, Svg.Shape.TRIANGLE, Svg.BLUE, true, "row activates column");
    svg.legend(
        left + 166, top + side + 20, Svg.Shape.SQUARE, Svg.VERMILION, true, "row represses column");
  }
}
