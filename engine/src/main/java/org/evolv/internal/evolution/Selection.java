package org.evolv.internal.evolution;

import java.util.Optional;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.objective.Term;
import org.evolv.model.Experiment;

/**
 * What a stock's lineages are selected for.
 *
 * @param fitness F in bits, to which adaptation adds minus each lineage's own mismatch
 * @param information the term whose lowest value is recorded
 * @param judge what decides that a target is reached; empty in drift
 */
public record Selection(
    Experiment experiment, Objective fitness, Term information, Optional<GuardedObjective> judge) {
  /** Returns selection on each lineage's target objective. */
  public static Selection adaptation(Experiment experiment, GuardedObjective guard) {
    return new Selection(experiment, guard.costs(), GuardedObjective.COUNTED, Optional.of(guard));
  }

  /** Returns selection on one objective, without an end. */
  public static Selection drift(Experiment experiment, Objective fitness, Term information) {
    return new Selection(experiment, fitness, information, Optional.empty());
  }
}
