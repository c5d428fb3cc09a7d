package org.evolv.circuit;

import java.util.List;
import org.evolv.model.Edge;

/**
 * A place for an edge in a {@link CircuitPattern}.
 *
 * @param edge the edge; one of either sign is held as an activation
 * @param optional whether a topology may lack it
 * @param eitherSign whether it may activate or repress
 */
public record Slot(Edge edge, boolean optional, boolean eitherSign) {
  /** Makes equal slots of an activation and a repression that may both have either sign. */
  public Slot {
    edge = eitherSign ? signed(edge, true) : edge;
  }

  /** Returns the slot of an edge that every topology has. */
  public static Slot fixed(Edge edge) {
    return new Slot(edge, false, false);
  }

  private static Edge signed(Edge edge, boolean activates) {
    return new Edge(edge.source(), edge.target(), activates, edge.hill());
  }

  /** Returns the one or two edges that can fill it, an activation first. */
  public List<Edge> edges() {
    return eitherSign ? List.of(edge, signed(edge, false)) : List.of(edge);
  }

  /** Returns in how many ways it can be filled or left empty. */
  public int choices() {
    return 1 + (optional ? 1 : 0) + (eitherSign ? 1 : 0);
  }

  /** Returns it as in {@code A ?| B}, without the exponent. */
  @Override
  public String toString() {
    String head = eitherSign ? "?" : edge.activates() ? ">" : "|";
    return edge.source() + (optional ? " ?" : " -") + head + " " + edge.target();
  }
}
