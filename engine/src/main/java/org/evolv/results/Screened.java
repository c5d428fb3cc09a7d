package org.evolv.results;

import it.unimi.dsi.fastutil.longs.LongImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What some starts of one topology found. The sum over any division of the starts is the same.
 *
 * @param functions the solutions' different functions, each a number with one hexadecimal digit for
 *     an input's rank
 * @param best empty if no start ended at a point with results
 * @param bestOfOdd the best objective of the odd starts, or minus infinity; {@code bestOfEven}
 *     likewise. Their difference shows how much the best depends on luck.
 */
public record Screened(
    int starts,
    long evaluations,
    int solutions,
    List<Long> functions,
    Optional<Peak> best,
    double bestOfOdd,
    double bestOfEven) {
  /** The result of no starts. */
  public static final Screened NOTHING =
      new Screened(
          0, 0, 0, List.of(), Optional.empty(), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Keeps each function once, in order. */
  public Screened {
    functions =
        new LongImmutableList(
            functions.stream().mapToLong(Long::longValue).distinct().sorted().toArray());
  }

  /** Returns the result of these starts and some others of the same topology. */
  public Screened plus(Screened other) {
    return new Screened(
        starts + other.starts,
        evaluations + other.evaluations,
        solutions + other.solutions,
        Stream.concat(functions.stream(), other.functions.stream()).toList(),
        Stream.concat(best.stream(), other.best.stream()).reduce(Peak::or),
        Math.max(bestOfOdd, other.bestOfOdd),
        Math.max(bestOfEven, other.bestOfEven));
  }

  /** Returns the best objective, or minus infinity. */
  public double objective() {
    return Math.max(bestOfOdd, bestOfEven);
  }
}
