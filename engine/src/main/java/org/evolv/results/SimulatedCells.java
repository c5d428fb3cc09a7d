package org.evolv.results;

import java.util.List;
import java.util.Optional;

/**
 * An overnight experiment, with the reporter's distributions.
 *
 * @param copies the middle of each bin of the reporter's copies, in ascending order; none if the
 *     response has no numbers
 * @param widths how many whole numbers of copies each bin holds
 * @param shares by input, the share of its cells in each bin
 * @param fidelity empty without a target
 */
public record SimulatedCells(
    ExactResponse response,
    List<Double> copies,
    List<Double> widths,
    List<List<Double>> shares,
    Optional<SimulatedFidelity> fidelity) {
  /** Copies the lists. */
  public SimulatedCells {
    copies = List.copyOf(copies);
    widths = List.copyOf(widths);
    shares = shares.stream().map(List::copyOf).toList();
  }
}
