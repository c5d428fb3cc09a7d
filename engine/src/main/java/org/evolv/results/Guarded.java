package org.evolv.results;

import java.util.Optional;

/**
 * What a point is worth once the linear noise approximation gets no reward for its errors. Each
 * number is NaN at a point without results.
 *
 * @param information the information in bits if copies are whole, so that each mode's variance has
 *     1/12 added
 * @param doubt how much linearizing leaves out, against the noise of counting; 0 if nothing
 * @param objective that information, less the prices of protein, of stiffness and of the doubt
 * @param fit empty without a target
 */
public record Guarded(double information, double doubt, double objective, Optional<Fit> fit) {
  /** Makes the worth of a point that has no target. */
  public Guarded(double information, double doubt, double objective) {
    this(information, doubt, objective, Optional.empty());
  }

  /** Returns the objective that a guarded search climbs: the target's, if there is one. */
  public double climbed() {
    return fit.isPresent() ? fit.get().objective() : objective;
  }
}
