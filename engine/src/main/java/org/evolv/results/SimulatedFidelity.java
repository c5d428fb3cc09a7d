package org.evolv.results;

/**
 * The least chance, over a target's pairs of inputs, that a simulated cell of the higher one has
 * more reporter. A tie counts half.
 *
 * @param value NaN if the cells cannot be simulated, as is its standard {@code error}
 * @param needed the fidelity that a solution needs
 */
public record SimulatedFidelity(double value, double error, double needed) {}
