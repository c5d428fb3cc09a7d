package org.evolv.model;

import java.util.OptionalDouble;

/**
 * The evolvability E = (1 − τ) / 2 of one network's solutions. It takes three solutions to make a
 * pair of pairs; with fewer, E is empty.
 *
 * @param mergedSolutions how many solutions remain after repeats of one optimum are merged
 * @param unmerged E before merging
 * @param evolvability E after merging, the paper's score
 * @param pairsSampled whether there were over 16 million pairs, so that a sample stood in for them
 */
public record Score(
    int solutions,
    int mergedSolutions,
    OptionalDouble unmerged,
    OptionalDouble evolvability,
    boolean pairsSampled) {}
