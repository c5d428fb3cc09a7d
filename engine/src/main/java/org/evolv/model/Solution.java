package org.evolv.model;

import org.evolv.results.Stop;

/**
 * An end point of the search that reached the threshold.
 *
 * @param start which of the network's starts led here, from 1
 * @param response the response at full accuracy
 * @param evaluations how many evaluations the start took
 * @param stop why the start ended
 * @deprecated Use {@link org.evolv.results.Outcome}.
 */
@Deprecated(since = "1.3.0")
public record Solution(
    Network network,
    int start,
    Parameters parameters,
    Response response,
    int evaluations,
    Stop stop) {
  /** Makes a solution whose start either converged or spent its budget. */
  public Solution(
      Network network,
      int start,
      Parameters parameters,
      Response response,
      int evaluations,
      boolean converged) {
    this(
        network,
        start,
        parameters,
        response,
        evaluations,
        converged ? Stop.CONVERGED : Stop.BUDGET);
  }

  /** Returns whether the start converged. */
  public boolean converged() {
    return stop == Stop.CONVERGED;
  }
}
