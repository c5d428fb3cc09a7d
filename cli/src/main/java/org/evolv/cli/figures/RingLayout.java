package org.evolv.cli.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.evolv.cli.draw.Arrow.Curve;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/**
 * Any number of genes on a circle, the first on the left.
 *
 * @param order the genes, clockwise
 * @param spread the circle's radius
 */
public record RingLayout(
    Wiring network, List<String> order, Spot middle, double spread, double radius)
    implements DiagramLayout {
  /** Up to this many genes, every edge can be followed by eye. */
  static final int FEW = 8;

  /** The letters of a name where there are more. */
  static final int LETTERS = 12;

  /** Orders the genes so that the edges are short. */
  public static RingLayout of(Wiring network, Spot middle, double spread, double radius) {
    return new RingLayout(network, shortest(network), middle, spread, radius);
  }

  /** Swaps two genes for as long as that shortens the edges. */
  private static List<String> shortest(Wiring circuit) {
    List<String> order = new ArrayList<>(circuit.genes());
    for (int before = Integer.MAX_VALUE, length = length(circuit, order); length < before; ) {
      before = length;
      for (int i = 0; i < order.size(); i++) {
        for (int k = 0; k < i; k++) {
          Collections.swap(order, i, k);
          int swapped = length(circuit, order);
          if (swapped >= length) {
            Collections.swap(order, i, k);
          }
          length = Math.min(length, swapped);
        }
      }
    }
    return order;
  }

  private static int length(Wiring circuit, List<String> order) {
    int sum = 0;
    for (Edge edge : circuit.edges()) {
      int steps = Math.abs(order.indexOf(edge.source()) - order.indexOf(edge.target()));
      sum += Math.min(steps, order.size() - steps);
    }
    return sum;
  }

  private double angle(String gene) {
    return Math.PI + 2 * Math.PI * order.indexOf(gene) / order.size();
  }

  @Override
  public Spot centre(String gene) {
    return middle.moved(spread, angle(gene));
  }

  /** Two genes' edges to each other bend to their own left, and many edges toward the middle. */
  @Override
  public Curve course(Edge edge) {
    Spot from = centre(edge.source());
    Spot to = centre(edge.target());
    if (edge.source().equals(edge.target())) {
      return Diagram.selfLoop(from, 7 * radius, angle(edge.source()));
    }
    double bend =
        Diagram.regulates(network, /* source= */ edge.target(), /* target= */ edge.source())
            ? 3 * radius
            : 0;
    Spot pull =
        from.toward(to, 0.5)
            .toward(middle, order.size() <= FEW ? 0 : 0.3)
            .moved(bend, from.angleTo(to) - Math.PI / 2);
    return new Curve(from, from.toward(pull, 2 / 3.0), to.toward(pull, 2 / 3.0), to);
  }

  @Override
  public void name(Svg svg, String gene) {
    boolean looped = Diagram.regulates(network, gene, gene);
    Spot at = centre(gene).moved((looped ? 4.3 : 1.2) * radius + 9, angle(gene));
    double across = StrictMath.cos(angle(gene));
    String anchor = across < 0 ? "end" : "start";
    if (order.size() <= FEW) {
      svg.label(
          at.x(),
          at.y(),
          Math.abs(across) < 0.2 ? "middle" : anchor,
          radius + 2,
          Svg.INK,
          Text.shortened(gene, 2 * LETTERS + 4));
    } else {
      int degrees = (int) Math.round(Math.toDegrees(angle(gene))) + (across < 0 ? 180 : 0);
      svg.turned(
          at.x(),
          at.y(),
          degrees % 360,
          anchor,
          Text.shortened(gene, looped ? LETTERS - 2 : LETTERS));
    }
  }
}
