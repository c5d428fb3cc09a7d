package org.evolv.internal.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.evolv.model.Score;

/**
 * One network's score, with the pairs of merged optima that it rests on.
 *
 * @param pairs the pairs of the merged optima
 */
public record Evolvability(Score score, Pairs pairs) {
  /** The most solutions of one network that can be scored; merging takes quadratic time. */
  public static final int MAX_SOLUTIONS = 20_000;

  /**
   * Merges and scores one network's solutions.
   *
   * @throws IllegalArgumentException if there are over {@link #MAX_SOLUTIONS}
   */
  public static Evolvability of(List<Optimum> solutions) {
    if (solutions.size() > MAX_SOLUTIONS) {
      throw new IllegalArgumentException(
          "at most "
              + MAX_SOLUTIONS
              + " solutions a network can be scored, not "
              + solutions.size());
    }
    OptionalDouble unmerged = measure(new Pairs(solutions, Pairs.MAX_PAIRS));
    Pairs pairs = new Pairs(Merging.merge(solutions), Pairs.MAX_PAIRS);
    return new Evolvability(
        new Score(solutions.size(), pairs.optima.size(), unmerged, measure(pairs), pairs.sampled()),
        pairs);
  }

  private static OptionalDouble measure(Pairs pairs) {
    return pairs.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(pairs.evolvability(pairs.levels(FunctionDistance.SQUARED)));
  }
}
