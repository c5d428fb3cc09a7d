package org.evolv.cli.figures;

import org.evolv.cli.draw.Arrow.Curve;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Svg;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/** Where a {@link Diagram} puts a network's genes, edges and names. */
public interface DiagramLayout {
  Wiring network();

  /** Returns the radius of a gene, in pixels. */
  double radius();

  Spot centre(String gene);

  /** Returns an edge's course, from centre to centre. */
  Curve course(Edge edge);

  /** Writes a gene's name. */
  void name(Svg svg, String gene);
}
