package org.evolv.internal.multistart;

import org.evolv.internal.objective.Objective;
import org.evolv.internal.problem.Problem;

/** One problem's part in a {@link Multistart}: what it climbs, how, and from where. */
public record SearchPlan(Problem problem, Objective objective, Protocol protocol, Starts starts) {
  /** Returns whether the starts of another can climb in the same batch. */
  boolean sharesBatchWith(SearchPlan other) {
    return problem.sharesModelWith(other.problem)
        && problem.parameters().equals(other.problem.parameters())
        && objective.equals(other.objective)
        && protocol.equals(other.protocol);
  }
}
