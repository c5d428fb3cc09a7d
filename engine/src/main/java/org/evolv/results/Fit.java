package org.evolv.results;

/**
 * How well a point meets a {@link org.evolv.model.Target}. Each number is NaN at a point without
 * results, and the inputs are then 0.
 *
 * @param fidelity the least chance, over the target's pairs of inputs, that a cell of the higher
 *     one has more reporter
 * @param mismatch what all pairs' chances of the wrong order cost, in bits
 * @param objective minus the mismatch, less the prices of protein, of stiffness and of the doubt
 * @param lower the input, from 1, that should be the lower in the pair with that least chance
 * @param higher the one that should be the higher
 */
public record Fit(double fidelity, double mismatch, double objective, int lower, int higher) {}
