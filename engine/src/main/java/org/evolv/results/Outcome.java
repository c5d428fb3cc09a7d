package org.evolv.results;

import org.evolv.model.Behaviour;
import org.evolv.model.ParameterSet;
import org.evolv.model.Solution;
import org.evolv.model.Wiring;

/**
 * An end point of any network or circuit, with what it does there at full accuracy.
 *
 * @param start which of the network's starts, from 1
 */
public record Outcome(
    ParameterSet parameters, int start, Behaviour response, int evaluations, Stop stop) {
  /**
   * Returns a solution of one of the paper's networks in this form.
   *
   * @deprecated Call {@code Evolv.solve}, which returns outcomes.
   */
  @Deprecated(since = "1.3.0")
  @SuppressWarnings("InlineMeSuggester")
  public static Outcome of(Solution solution) {
    return new Outcome(
        ParameterSet.of(solution.network(), solution.parameters().toArray()),
        solution.start(),
        solution.response(),
        solution.evaluations(),
        solution.stop());
  }

  /** Returns the network or circuit. */
  public Wiring network() {
    return parameters.network();
  }

  /** Returns whether the start converged. */
  public boolean converged() {
    return stop == Stop.CONVERGED;
  }
}
