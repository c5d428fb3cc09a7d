package org.evolv.results;

import java.util.List;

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
     * The reporter has over ten million copies, or another gene over 1e15, or in an overnight
     * experiment over 1e9. There are no numbers.
     */
    TOO_MANY_COPIES,
    /** Cells start from the stable states, and under some input none is known. No numbers. */
    NO_STABLE_STATE,
    /** An overnight experiment ran to its end. */
    FINISHED,
    /** An overnight experiment needs over 2e8 events under some input. There are no numbers. */
    TOO_MANY_EVENTS
  }

  /** Copies the lists. */
  public ExactResponse {
    means = List.copyOf(means);
    variances = List.copyOf(variances);
  }
}
