package org.evolv.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.model.Coordinates;
import org.evolv.results.StraightPath;

/**
 * The straight lines among one problem's solutions.
 *
 * @param information what is followed along them
 */
public record StraightPaths(
    Problem problem, Objective information, Kernel kernel, long seed, Parallel parallel) {
  /** Grid steps a line. */
  private static final int STEPS = 48;

  /** The least that keeps a batch's lanes full for most of a task. */
  private static final int LINES_A_TASK = 256;

  /** How many of the picked solutions have their paths' profiles kept, as in the paper's figure. */
  private static final int DRAWN = 10;

  /** Picks up to this many solutions at random, and returns the paths between every two. */
  public List<StraightPath> among(List<Point> solutions, int most, Meter meter) {
    int count = Math.min(solutions.size(), most);
    UniformRandomProvider random = RandomStream.PATHS.of(seed, problem.key(), 0);
    List<Point> picked =
        Arrays.stream(RandomStream.choose(random, solutions.size(), count))
            .mapToObj(solutions::get)
            .toList();
    List<int[]> ends =
        IntStream.range(0, count)
            .boxed()
            .flatMap(to -> IntStream.range(0, to).mapToObj(from -> new int[] {from, to}))
            .toList();
    List<List<DipFinder.Dip>> dips =
        parallel.map(
            2,
            kind ->
                dips(
                    kind == 0 ? Coordinates.LOG : Coordinates.PLAIN,
                    picked,
                    ends,
                    meter.part(0.5)));
    int drawn = Math.min(count, DRAWN);
    List<List<Double>> profiles =
        parallel.map(
            drawn * (drawn - 1) / 2,
            p -> profile(picked.get(ends.get(p)[0]), picked.get(ends.get(p)[1])));
    return IntStream.range(0, ends.size())
        .mapToObj(
            p -> {
              int from = ends.get(p)[0];
              int to = ends.get(p)[1];
              DipFinder.Dip log = dips.get(0).get(p);
              return new StraightPath(
                  picked.get(from).differsInFunction(picked.get(to)),
                  log.value(),
                  log.position(),
                  dips.get(1).get(p).value(),
                  p < profiles.size() ? profiles.get(p) : List.of());
            })
        .toList();
  }

  /** Returns the careful values on the grid of a line in log parameters. */
  private List<Double> profile(Point from, Point to) {
    double[] theta = Segment.encode(Coordinates.LOG, from.theta());
    Segment line =
        new Segment(Coordinates.LOG, theta.clone(), Segment.encode(Coordinates.LOG, to.theta()));
    Evaluator evaluator = new Evaluator(problem, information, kernel, false);
    Lanes lanes = Lanes.of(kernel);
    List<Double> values = new ArrayList<>();
    values.add(evaluator.value(from.theta()));
    for (int step = 1; step < STEPS; step++) {
      line.locate((double) step / STEPS, theta, lanes);
      double value = evaluator.value(theta);
      values.add(evaluator.wasUndecided() ? values.get(step - 1) : value);
    }
    // An end may lie on a fold, where its last digits matter.
    values.add(evaluator.value(to.theta()));
    return List.copyOf(values);
  }

  private List<DipFinder.Dip> dips(
      Coordinates line, List<Point> picked, List<int[]> ends, Meter meter) {
    List<double[]> points =
        picked.stream().map(each -> Segment.encode(line, each.theta())).toList();
    return parallel
        .ranges(
            ends.size(),
            Math.max(LINES_A_TASK, 2 * ends.size() / parallel.threads()),
            (from, to) ->
                new DipFinder(problem, information, kernel, meter.part(1.0 / ends.size()))
                    .find(
                        ends.subList(from, to).stream()
                            .map(end -> new Segment(line, points.get(end[0]), points.get(end[1])))
                            .toList(),
                        STEPS))
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
