package org.evolv.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Coordinates;

/**
 * Bent paths among one problem's solutions, beside the straight ones in log parameters.
 *
 * @param objective what bending raises
 * @param information what is followed beside it
 */
public record BentPaths(
    Problem problem,
    Objective objective,
    Objective information,
    Kernel kernel,
    long seed,
    Parallel parallel) {
  /** Grid steps a piece on which both paths are checked: eight times the samples that bend it. */
  private static final int CHECK_STEPS = 32;

  /** The lowest objective and the lowest information on a path. */
  public record Lowest(double objective, double information) {}

  /**
   * One pair's paths.
   *
   * @param from the place of one end among the solutions, and {@code to} of the other
   * @param corners the bent path's corners with both ends; only the ends if bending gained nothing
   */
  public record Bend(int from, int to, Lowest straight, Lowest bent, List<double[]> corners) {}

  /** Bends the paths of up to {@code count} different random pairs. A larger count adds to them. */
  public List<Bend> among(List<Point> solutions, int count, Meter meter) {
    UniformRandomProvider random = stream(-1);
    Set<List<Integer>> chosen = new LinkedHashSet<>();
    while (chosen.size() < Math.min(count, solutions.size() * (solutions.size() - 1L) / 2)) {
      chosen.add(
          Arrays.stream(RandomStream.choose(random, solutions.size(), 2))
              .sorted()
              .boxed()
              .toList());
    }
    List<List<Integer>> pairs = List.copyOf(chosen);
    return parallel.map(
        pairs.size(),
        p -> {
          Bend bend = between(solutions, pairs.get(p).get(0), pairs.get(p).get(1), stream(p));
          meter.add(1.0 / pairs.size());
          return bend;
        });
  }

  private UniformRandomProvider stream(int pair) {
    return RandomStream.BEST_PATHS.of(seed, problem.key(), pair);
  }

  private Bend between(List<Point> solutions, int from, int to, UniformRandomProvider random) {
    double[] first = solutions.get(from).theta();
    double[] last = solutions.get(to).theta();
    DipFinder ofObjective = new DipFinder(problem, objective, kernel, Meter.NONE);
    DipFinder ofInformation = new DipFinder(problem, information, kernel, Meter.NONE);
    double[][] corners = PathBender.straight(first, last);
    Lowest straight = new Lowest(lowest(ofObjective, corners), lowest(ofInformation, corners));
    new PathBender(problem, objective, kernel).bend(corners, random);
    double raised = lowest(ofObjective, corners);
    if (!(raised > straight.objective)) {
      return new Bend(from, to, straight, straight, List.of(first, last));
    }
    Lowest bent = new Lowest(raised, lowest(ofInformation, corners));
    List<double[]> points = new ArrayList<>();
    points.add(first);
    for (int c = 1; c < PathBender.PIECES; c++) {
      points.add(Arrays.stream(corners[c], 0, first.length).map(StrictMath::exp).toArray());
    }
    points.add(last);
    return new Bend(from, to, straight, bent, points);
  }

  private static double lowest(DipFinder finder, double[][] corners) {
    List<Segment> pieces =
        IntStream.range(1, corners.length)
            .mapToObj(c -> new Segment(Coordinates.LOG, corners[c - 1], corners[c]))
            .toList();
    return finder.find(pieces, CHECK_STEPS).stream()
        .mapToDouble(DipFinder.Dip::value)
        .min()
        .orElseThrow();
  }
}
