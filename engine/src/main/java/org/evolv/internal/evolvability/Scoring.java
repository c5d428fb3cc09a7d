package org.evolv.internal.evolvability;

import java.util.List;
import java.util.OptionalDouble;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Score;
import org.evolv.results.FunctionDistance;

/** Merges one problem's solutions and gives their E. It keeps the merged pairs that E rests on. */
public final class Scoring {
  /**
   * The most that a pair occupies in a whole analysis: members, a distance, their order, levels.
   */
  private static final long BYTES_A_PAIR = 40;

  final Pairs pairs;
  private final Score score;

  /**
   * Merges and scores.
   *
   * @throws IllegalArgumentException if there are over {@link Score#MAX_SOLUTIONS}
   */
  public Scoring(List<Site> solutions, Parallel parallel) {
    if (solutions.size() > Score.MAX_SOLUTIONS) {
      throw new IllegalArgumentException(
          "at most "
              + Score.MAX_SOLUTIONS
              + " solutions per network can be scored, not "
              + solutions.size());
    }
    OptionalDouble unmerged = measure(new Pairs(solutions, Score.MAX_PAIRS, parallel));
    pairs = new Pairs(Merging.merge(solutions), Score.MAX_PAIRS, parallel);
    score =
        new Score(solutions.size(), pairs.sites.size(), unmerged, measure(pairs), pairs.sampled());
  }

  /** Returns the score. */
  public Score score() {
    return score;
  }

  private static OptionalDouble measure(Pairs pairs) {
    return pairs.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(pairs.evolvability(pairs.levels(FunctionDistance.SQUARED)));
  }

  /** Returns how many of these sets of solutions can be worked on at once in half the heap. */
  public static int fitInMemory(List<? extends List<?>> sets) {
    long solutions = sets.stream().mapToInt(List::size).max().orElse(0);
    long pairs = Math.min(Score.MAX_PAIRS, solutions * solutions / 2 + 1);
    long room = Runtime.getRuntime().maxMemory() / 2 / (pairs * BYTES_A_PAIR);
    return (int) Math.max(1, Math.min(sets.size(), room));
  }
}
