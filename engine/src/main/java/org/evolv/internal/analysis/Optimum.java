package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.model.Parameters;
import org.evolv.model.RankFunction;
import org.evolv.model.Solution;

/**
 * A solution, or several merged into one.
 *
 * @param position log2 of the parameters; it is never changed
 * @param originals the indices of the solutions that it stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in quadratic loops.
public record Optimum(double[] position, RankFunction function, List<Integer> originals) {
  private static final double LN2 = StrictMath.log(2);

  /** Returns the optimum of the solution with this index. */
  public static Optimum of(int index, Parameters parameters, RankFunction function) {
    return new Optimum(
        Arrays.stream(parameters.toArray()).map(value -> StrictMath.log(value) / LN2).toArray(),
        function,
        List.of(index));
  }

  /** Returns an optimum for each solution. */
  public static List<Optimum> of(List<Solution> solutions) {
    return IntStream.range(0, solutions.size())
        .mapToObj(i -> of(i, solutions.get(i).parameters(), solutions.get(i).response().function()))
        .toList();
  }

  /** Returns Δθ². */
  public double squaredDistance(Optimum other) {
    double sum = 0;
    for (int k = 0; k < position.length; k++) {
      double gap = position[k] - other.position[k];
      sum += gap * gap;
    }
    return sum;
  }

  Optimum mergedWith(Optimum other) {
    double share = (double) other.originals.size() / (originals.size() + other.originals.size());
    double[] mean = new double[position.length];
    Arrays.setAll(mean, k -> position[k] + share * (other.position[k] - position[k]));
    return new Optimum(
        mean, function, Stream.concat(originals.stream(), other.originals.stream()).toList());
  }
}
