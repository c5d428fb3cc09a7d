package org.evolv.results;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.List;

/**
 * The best end point among some starts of a topology.
 *
 * @param start which start, from 1
 * @param objective its {@link Outcome#climbed} objective
 * @param information its information in bits, and {@code guardedInformation} that of {@link
 *     Guarded}
 * @param fidelity NaN without a target
 * @param parameters in the order of the names in {@link org.evolv.circuit.Topology#circuit}
 */
public record Peak(
    int start,
    double objective,
    double information,
    double guardedInformation,
    double fidelity,
    List<Double> parameters) {
  /** Copies the parameters. */
  public Peak {
    parameters = new DoubleImmutableList(parameters);
  }

  /** Returns the one with the higher objective, or with the earlier start. */
  Peak or(Peak other) {
    return other.objective > objective || (other.objective == objective && other.start < start)
        ? other
        : this;
  }
}
