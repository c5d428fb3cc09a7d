package org.evolv.results;

import java.util.List;
import org.evolv.model.ParameterSet;
import org.evolv.model.Target;
import org.evolv.model.Wiring;

/**
 * A population at the end of an {@link org.evolv.model.Experiment}. Its information is the guarded
 * one, except for drift from a search without the guard.
 *
 * @param number which of its network's lineages, from 1
 * @param start the start that led to its ancestor
 * @param target {@link Target#NONE} in drift
 * @param mutations how many arose until it reached the target or the limit, whether lost or fixed
 * @param substitutions how many of those were fixed
 * @param functionChanges how many substitutions changed the function
 * @param firstChange the mutation that first did, counted from 1; or 0
 * @param firstInformation the ancestor's, in bits, and {@code lowestInformation} the least of any
 *     genotype
 * @param last the last genotype, and {@code lastFunction} its ranks
 */
public record Lineage(
    int number,
    int start,
    Target target,
    boolean reached,
    int mutations,
    int substitutions,
    int functionChanges,
    int firstChange,
    double firstInformation,
    double lowestInformation,
    List<Integer> lastFunction,
    ParameterSet last) {
  /** Copies the ranks. */
  public Lineage {
    lastFunction = List.copyOf(lastFunction);
  }

  /** Returns the network or circuit. */
  public Wiring network() {
    return last.network();
  }
}
