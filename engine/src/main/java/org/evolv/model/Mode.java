package org.evolv.model;

import java.util.List;

/**
 * A stable steady state, which is one Gaussian mode of the reporter's distribution.
 *
 * @param levels each gene's level in molecules, in the order of {@link Wiring#genes}
 * @param mean the reporter's level, and {@code variance} its variance
 * @param loopGain the slope of the loop map in one of the paper's networks: below 1, and negative
 *     in a negative loop. It is NaN in a circuit, which may have any number of loops.
 */
public record Mode(List<Double> levels, double mean, double variance, double loopGain) {
  /** Copies the levels. */
  public Mode {
    levels = List.copyOf(levels);
  }

  /** Makes a state without a loop gain. */
  public Mode(List<Double> levels, double mean, double variance) {
    this(levels, mean, variance, Double.NaN);
  }
}
