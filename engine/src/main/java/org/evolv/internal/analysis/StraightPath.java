package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * The straight lines between two solutions.
 *
 * @param from the place of one end among the solutions picked, and {@code to} of the other
 * @param lowest I₀ on the line in log parameters, found at the share {@code lowestAt} of the way
 * @param lowestPlain I₀ on the line in plain parameters
 * @param profile I at even steps along the log line; empty unless both ends are among the first ten
 */
public record StraightPath(
    int from,
    int to,
    boolean changesFunction,
    double lowest,
    double lowestAt,
    double lowestPlain,
    List<Double> profile) {
  /** How many of the picked solutions have their paths' profiles kept, as in the paper's figure. */
  public static final int DRAWN = 10;

  /** Grid steps a line. */
  static final int STEPS = 48;

  /** Returns I₀ on the line that is straight in these coordinates. */
  public double lowest(Coordinates line) {
    return line == Coordinates.LOG ? lowest : lowestPlain;
  }

  /** Picks solutions at random, and returns the paths between every two. */
  static List<StraightPath> among(
      Network network,
      List<Solution> solutions,
      Kernel kernel,
      Settings settings,
      Parallel parallel) {
    int count = Math.min(solutions.size(), settings.get(Setting.PATH_SOLUTIONS));
    UniformRandomProvider random = Streams.PATHS.of(settings.get(Setting.SEED), network.index(), 0);
    List<Solution> picked =
        Arrays.stream(Streams.choose(random, solutions.size(), count))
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
            kind -> {
              Coordinates coordinates = kind == 0 ? Coordinates.LOG : Coordinates.PLAIN;
              List<double[]> points =
                  picked.stream()
                      .map(solution -> Segment.encode(coordinates, solution.parameters()))
                      .toList();
              List<Segment> segments =
                  ends.stream()
                      .map(end -> new Segment(coordinates, points.get(end[0]), points.get(end[1])))
                      .toList();
              return new DipFinder(network, kernel, settings)
                  .find(segments, DipFinder.Quantity.INFORMATION, STEPS);
            });
    return IntStream.range(0, ends.size())
        .mapToObj(
            p -> {
              int from = ends.get(p)[0];
              int to = ends.get(p)[1];
              DipFinder.Dip log = dips.get(0).get(p);
              return new StraightPath(
                  from,
                  to,
                  !picked
                      .get(from)
                      .response()
                      .function()
                      .equals(picked.get(to).response().function()),
                  log.value(),
                  log.position(),
                  dips.get(1).get(p).value(),
                  to < DRAWN ? Arrays.stream(log.profile()).boxed().toList() : List.of());
            })
        .toList();
  }
}
