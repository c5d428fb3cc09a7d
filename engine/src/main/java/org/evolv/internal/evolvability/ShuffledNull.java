package org.evolv.internal.evolvability;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NullDistribution;

/**
 * E with the functions shuffled among the solutions, which are then merged. Merging joins
 * neighbours that share a function and so raises E, the more the fewer functions there are. A null
 * that shuffles after merging misses that.
 *
 * @param key keeps a problem's random streams apart from others'
 */
public record ShuffledNull(long seed, int key, int draws, Parallel parallel) {
  /** A draw with more pairs takes a sample, which widens the null by about a hundredth. */
  private static final int MOST_PAIRS = 1_000_000;

  /** Returns the draws in which merging leaves an E. */
  public NullDistribution of(List<Site> solutions, Meter meter) {
    UnaryOperator<List<Site>> merging = Merging.atPlacesOf(solutions);
    List<Double> all =
        parallel.map(
            solutions.size() < 3 ? 0 : draws,
            // A thread that waits for a draw's own tasks may begin another draw meanwhile.
            4 * parallel.threads(),
            draw -> {
              Pairs pairs =
                  new Pairs(merging.apply(shuffled(solutions, draw)), MOST_PAIRS, parallel);
              meter.add(1.0 / draws);
              return pairs.size() < 2
                  ? Double.NaN
                  : pairs.evolvability(pairs.levels(FunctionDistance.SQUARED));
            });
    return new NullDistribution(
        all.stream().mapToDouble(e -> e).filter(Double::isFinite).toArray());
  }

  private List<Site> shuffled(List<Site> solutions, int draw) {
    int count = solutions.size();
    int[] order = RandomStream.choose(RandomStream.SHUFFLED_NULL.of(seed, key, draw), count, count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Site(
                    solutions.get(i).position(),
                    solutions.get(order[i]).function(),
                    solutions.get(i).originals()))
        .toList();
  }
}
