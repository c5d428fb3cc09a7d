package org.evolv.results;

import java.util.List;

/**
 * The paper's estimate: mean E over random subsets of n of the N merged solutions, fitted as a line
 * in N / n by least squares with weights 1 / error², and read at 0.
 *
 * @param error the intercept's standard error, which shrinks as more subsets are drawn
 */
public record Subsampling(List<Point> points, double intercept, double slope, double error) {
  /** The mean E of subsets with this N / n, and its standard error. */
  public record Point(double ratio, double mean, double error) {}

  /** Copies the points. */
  public Subsampling {
    points = List.copyOf(points);
  }
}
