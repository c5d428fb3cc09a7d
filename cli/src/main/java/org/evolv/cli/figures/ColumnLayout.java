package org.evolv.cli.figures;

import org.evolv.cli.draw.Arrow.Curve;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/**
 * A few genes in a column, narrow enough to label an axis. Feedback runs up its right side, and
 * edges that skip a gene run down its left.
 *
 * @param top the centre of the first gene
 */
public record ColumnLayout(Wiring network, Spot top, double radius) implements DiagramLayout {
  /** From one gene to the next, in radii. */
  static final double PITCH = 4.4;

  private static final int LETTERS = 8;

  /** Returns whether a gene's name fits inside its circle. */
  static boolean holdsName(Wiring network, String gene) {
    return gene.length() == 1 && !network.orGates().contains(gene);
  }

  private int place(String gene) {
    return network.genes().indexOf(gene);
  }

  private int steps(Edge edge) {
    return place(edge.target()) - place(edge.source());
  }

  @Override
  public Spot centre(String gene) {
    return new Spot(top.x(), top.y() + place(gene) * PITCH * radius);
  }

  @Override
  public Curve course(Edge edge) {
    Spot from = centre(edge.source());
    Spot to = centre(edge.target());
    int steps = steps(edge);
    if (steps == 0) {
      boolean rightIsTaken =
          network.edges().stream()
              .filter(other -> steps(other) < 0)
              .anyMatch(
                  other ->
                      from.equals(centre(other.source())) || from.equals(centre(other.target())));
      return Diagram.selfLoop(from, 6.4 * radius, rightIsTaken ? Math.PI : 0);
    }
    double reach = steps == 1 ? 0 : (3.6 + 0.6 * Math.abs(steps)) * radius;
    double side = steps < 0 ? 0 : Math.PI;
    return new Curve(from, from.moved(reach, side), to.moved(reach, side), to);
  }

  @Override
  public void name(Svg svg, String gene) {
    Spot at = centre(gene);
    if (holdsName(network, gene)) {
      svg.label(at.x(), at.y(), "middle", Math.max(8, 1.1 * radius), Svg.INK, gene);
    } else {
      svg.label(at.x() + 5 * radius, at.y(), "start", 11, Svg.INK, Text.shortened(gene, LETTERS));
    }
  }
}
