package org.evolv.results;

import java.util.Optional;
import org.evolv.model.Behaviour;
import org.evolv.model.ParameterSet;
import org.evolv.model.Solution;
import org.evolv.model.Wiring;

/**
 * An end point of any network or circuit, with what it does there at full accuracy.
 *
 * @param start which of the network's starts, from 1
 * @param guarded empty unless the search was guarded
 */
public record Outcome(
    ParameterSet parameters,
    int start,
    Behaviour response,
    int evaluations,
    Stop stop,
    Optional<Guarded> guarded) {
  /** Makes the outcome of a search without the guard. */
  public Outcome(
      ParameterSet parameters, int start, Behaviour response, int evaluations, Stop stop) {
    this(parameters, start, response, evaluations, stop, Optional.empty());
  }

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

  /** Returns the information that its search credits it with: the guarded one, if there is one. */
  public double claim() {
    return guarded.isPresent() ? guarded.get().information() : response.information();
  }

  /** Returns the objective that its search climbed: the target's, the guard's or the paper's. */
  public double climbed() {
    return guarded.isPresent() ? guarded.get().climbed() : response.objective();
  }

  /** Returns how well it meets its search's target, if there was one. */
  public Optional<Fit> fit() {
    return guarded.flatMap(Guarded::fit);
  }

  /** Returns whether the start converged. */
  public boolean converged() {
    return stop == Stop.CONVERGED;
  }
}
