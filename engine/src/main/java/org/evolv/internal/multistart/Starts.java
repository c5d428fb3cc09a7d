package org.evolv.internal.multistart;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.model.Range;

/** Where one problem's starts begin. */
public final class Starts {
  private final List<Parameter> parameters;
  private final List<double[]> given;
  private final int key;
  private final long seed;
  private final int count;

  private Starts(Problem problem, List<double[]> given, long seed, int count) {
    parameters = problem.parameters();
    this.given = given;
    key = problem.key();
    this.seed = seed;
    this.count = count;
  }

  /** Returns this many random starts. */
  public static Starts drawn(Problem problem, long seed, int count) {
    return new Starts(problem, List.of(), seed, count);
  }

  /** Returns the starts at these points. */
  public static Starts given(Problem problem, List<double[]> points) {
    return new Starts(problem, points, 0, points.size());
  }

  boolean areDrawn() {
    return given.isEmpty();
  }

  /** Returns how many there are. */
  public int count() {
    return count;
  }

  /**
   * Sets the natural logarithms of a start, counted from 1. Fixing one parameter moves no other.
   */
  void logs(int start, double[] logs) {
    UniformRandomProvider random = RandomStream.START.of(seed, key, start);
    for (int k = 0; k < parameters.size(); k++) {
      Parameter parameter = parameters.get(k);
      Range range = parameter.startRange();
      double log =
          given.isEmpty()
              ? StrictMath.log(range.low())
                  + random.nextDouble() * StrictMath.log(range.high() / range.low())
              : StrictMath.log(given.get(start - 1)[k]);
      logs[k] = Math.max(parameter.lowestLog(), Math.min(parameter.highestLog(), log));
    }
  }

  /** Returns the parameters of a start. */
  public double[] point(int start) {
    double[] theta = new double[parameters.size()];
    logs(start, theta);
    Arrays.setAll(theta, k -> parameters.get(k).clip(StrictMath.exp(theta[k])));
    return theta;
  }
}
