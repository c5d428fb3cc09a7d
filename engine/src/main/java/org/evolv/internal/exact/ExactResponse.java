package org.evolv.internal.exact;

import java.util.Collections;
import java.util.List;
import org.evolv.model.Input;

/**
 * What a simulation found. A number that it could not estimate is NaN.
 *
 * @param information the mutual information in bits, and {@code error} its standard error
 * @param means the reporter's mean under each input, and {@code variances} its variance
 * @param events how many reactions were simulated
 */
public record ExactResponse(
    double information,
    double error,
    List<Double> means,
    List<Double> variances,
    Status status,
    long events) {
  /** Why the simulation ended. */
  public enum Status {
    /** The cells mixed, and the error reached its target. */
    CONVERGED,
    /** The cells mixed, but the events ran out first. The error stated holds. */
    BUDGET,
    /** The events ran out before the cells forgot their start. Neither numbers nor error hold. */
    UNMIXED,
    /**
     * The reporter has over ten million copies, or another gene over 1e15. There are no numbers.
     */
    TOO_MANY_COPIES
  }

  static ExactResponse without(Status status, long events) {
    List<Double> none = Collections.nCopies(Input.COUNT, Double.NaN);
    return new ExactResponse(Double.NaN, Double.NaN, none, none, status, events);
  }

  ExactResponse ended(Status how, long allEvents) {
    return new ExactResponse(information, error, means, variances, how, allEvents);
  }
}
