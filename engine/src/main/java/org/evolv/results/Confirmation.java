package org.evolv.results;

/**
 * What the overnight experiment makes of a solution's claim.
 *
 * @param simulatedStart the start that was simulated: the solution's own, or an earlier one that
 *     ended at the same optimum with the same levels
 * @param information what the simulated cells carry in bits, and {@code error} its standard error;
 *     NaN if the experiment has too many events or copies
 */
public record Confirmation(Outcome solution, int simulatedStart, double information, double error) {
  /** A claim may exceed the simulated information by this many bits, and by two standard errors. */
  public static final double ALLOWANCE = 0.1;

  /** Whether the claim stands. */
  public enum Verdict {
    /** The cells carry about what is claimed, or more. */
    CONFIRMED,
    /** They carry clearly less. */
    REFUTED,
    /** They cannot be simulated. */
    UNDECIDED
  }

  /** Returns the verdict on {@link Outcome#claim}. */
  public Verdict verdict() {
    if (Double.isNaN(information + error)) {
      return Verdict.UNDECIDED;
    }
    return loss() > ALLOWANCE + 2 * error ? Verdict.REFUTED : Verdict.CONFIRMED;
  }

  /** Returns the claimed information less the simulated. */
  public double loss() {
    return solution.claim() - information;
  }
}
