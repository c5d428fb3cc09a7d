package org.evolv.results;

import java.util.Optional;

/**
 * What the overnight experiment makes of a solution's claim.
 *
 * @param simulatedStart the start that was simulated: the solution's own, or an earlier one that
 *     ended at the same optimum with the same levels
 * @param information what the simulated cells carry in bits, and {@code error} its standard error;
 *     NaN if the experiment has too many events or copies
 * @param fidelity empty without a target
 */
public record Confirmation(
    Outcome solution,
    int simulatedStart,
    double information,
    double error,
    Optional<SimulatedFidelity> fidelity) {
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

  /** Makes the confirmation of a solution without a target. */
  public Confirmation(Outcome solution, int simulatedStart, double information, double error) {
    this(solution, simulatedStart, information, error, Optional.empty());
  }

  /**
   * Returns the verdict on {@link Outcome#claim}, or with a target on its having the fidelity
   * needed.
   */
  public Verdict verdict() {
    if (Double.isNaN(information + error)) {
      return Verdict.UNDECIDED;
    }
    boolean refuted =
        fidelity
            .map(found -> found.value() < found.needed() - 2 * found.error())
            .orElse(loss() > ALLOWANCE + 2 * error);
    return refuted ? Verdict.REFUTED : Verdict.CONFIRMED;
  }

  /** Returns the claimed information less the simulated. */
  public double loss() {
    return solution.claim() - information;
  }
}
