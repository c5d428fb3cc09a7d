package org.evolv.results;

/**
 * Solutions that have one function and the same {@link Outcome#climbed objective}, to 1e-4 bits.
 * Many directions are flat at an optimum, so their parameters may lie far apart.
 *
 * @param best the one with the highest objective
 * @param found how many there are
 */
public record Optimum(Outcome best, int found) {}
