package org.evolv.cli.screen;

import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.Diagram;
import org.evolv.cli.figures.RingLayout;
import org.evolv.cli.text.Text;
import org.evolv.results.Peak;

/** Some topologies' diagrams side by side, each with its number and its best values. */
final class Gallery {
  /** Up to this many genes, three diagrams fit in a row; and two up to twice as many. */
  private static final int FEW_GENES = 5;

  private Gallery() {}

  static Figure of(League league, List<Candidate> some, String name, String caption) {
    Circuit fullest = league.file().pattern().pattern().fullest();
    int genes = fullest.genes().size();
    int columns = genes <= FEW_GENES ? 3 : genes <= 2 * FEW_GENES ? 2 : 1;
    double spread = columns == 3 ? 52 : columns == 2 ? 95 : 170;
    double height = 2 * spread + 170;
    int rows = (some.size() + columns - 1) / columns;
    Svg svg = new Svg((int) (36 + rows * height), caption);
    Diagram.legend(svg, fullest);
    // Every diagram has the genes in the same places.
    List<String> order = RingLayout.of(fullest, new Spot(0, 0), spread, 1).order();
    for (int k = 0; k < some.size(); k++) {
      Candidate each = some.get(k);
      Circuit circuit = each.circuit();
      int row = k / columns;
      Spot middle = new Spot((k % columns + 0.5) * 1000 / columns, 36 + row * height + spread + 62);
      Diagram.draw(svg, new RingLayout(circuit, order, middle, spread, columns == 1 ? 7 : 10));
      svg.lines(
          middle.x(),
          middle.y() + spread + 72,
          List.of(
              "number " + each.number() + ", " + Text.count(each.edges(), "edge"),
              "objective "
                  + Text.fixed(each.objective(), 3)
                  + (league.file().isAimed()
                      ? ", fidelity " + Text.fixed(each.best(Peak::fidelity), 3)
                      : ", " + Text.fixed(each.best(Peak::information), 2) + " bits")));
    }
    return new Figure(name, svg.toString(), caption + " " + Diagram.KEY);
  }
}
