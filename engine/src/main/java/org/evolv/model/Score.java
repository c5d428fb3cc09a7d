package org.evolv.model;

import java.util.OptionalDouble;

/**
 * The evolvability E = (1 − τ) / 2 of one network's solutions. It takes three solutions to make a
 * pair of pairs; with fewer, E is empty.
 *
 * @param mergedSolutions how many remain once nearest neighbours of one function are merged
 * @param unmerged E before merging
 * @param evolvability E after merging, the paper's score
 * @param pairsSampled whether the merged solutions make over {@link #MAX_PAIRS} pairs, so that E
 *     rests on a sample of them
 */
public record Score(
    int solutions,
    int mergedSolutions,
    OptionalDouble unmerged,
    OptionalDouble evolvability,
    boolean pairsSampled) {
  /** The most solutions of one network that can be scored; merging takes quadratic time. */
  public static final int MAX_SOLUTIONS = 20_000;

  /** All pairs of 5657 solutions. Sampling this many adds an error of about 1e-4 to E. */
  public static final int MAX_PAIRS = 16_000_000;

  /** Returns whether E before merging rests on a sample of pairs. */
  public boolean unmergedPairsSampled() {
    return solutions * (solutions - 1L) / 2 > MAX_PAIRS;
  }
}
