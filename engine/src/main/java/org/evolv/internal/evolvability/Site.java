package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.internal.problem.Point;

/**
 * A place in parameter space with a function: a solution, or several merged into one.
 *
 * @param position log2 of the parameters, and {@code function} the ranks; neither is ever changed
 * @param originals the indices of the solutions that it stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in quadratic loops.
public record Site(double[] position, int[] function, List<Integer> originals) {
  private static final double LN2 = StrictMath.log(2);

  /** Returns the site of the solution with this index. */
  public static Site of(int index, double[] theta, List<Integer> function) {
    double[] position = new double[theta.length];
    Arrays.setAll(position, k -> StrictMath.log(theta[k]) / LN2);
    int[] ranks = new int[function.size()];
    Arrays.setAll(ranks, function::get);
    return new Site(position, ranks, List.of(index));
  }

  /** Returns a site for each solution. */
  public static List<Site> of(List<Point> solutions) {
    return IntStream.range(0, solutions.size())
        .mapToObj(i -> of(i, solutions.get(i).theta(), solutions.get(i).response().ranks()))
        .toList();
  }

  /** Returns Δθ². */
  public double squaredDistance(Site other) {
    return squaredDistance(position, other.position);
  }

  static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      double gap = one[k] - other[k];
      sum += gap * gap;
    }
    return sum;
  }

  Site mergedWith(Site other) {
    double share = (double) other.originals.size() / (originals.size() + other.originals.size());
    double[] mean = new double[position.length];
    Arrays.setAll(mean, k -> position[k] + share * (other.position[k] - position[k]));
    return new Site(
        mean, function, Stream.concat(originals.stream(), other.originals.stream()).toList());
  }
}
