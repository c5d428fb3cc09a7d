package org.evolv.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * A bent path between two solutions, beside the straight one in log parameters.
 *
 * @param straightObjective the lowest objective on the straight path, and likewise the other three
 * @param corners the bent path's corners with both ends; only the ends if bending gained nothing
 */
public record BestPath(
    Solution from,
    Solution to,
    double straightObjective,
    double straightInformation,
    double bentObjective,
    double bentInformation,
    List<Parameters> corners) {
  /** Grid steps a piece on which both paths are checked: eight times the samples that bend it. */
  private static final int CHECK_STEPS = 32;

  /** Returns whether the ends differ in function. */
  public boolean changesFunction() {
    return !from.response().function().equals(to.response().function());
  }

  /** Bends the paths of up to {@code count} different random pairs of one network's solutions. */
  public static List<BestPath> among(
      Network network,
      List<Solution> solutions,
      int count,
      Kernel kernel,
      Settings settings,
      Parallel parallel) {
    long seed = settings.get(Setting.SEED);
    UniformRandomProvider random = Streams.BEST_PATHS.of(seed, network.index(), -1);
    Set<List<Integer>> chosen = new LinkedHashSet<>();
    while (chosen.size() < Math.min(count, solutions.size() * (solutions.size() - 1L) / 2)) {
      chosen.add(
          Arrays.stream(Streams.choose(random, solutions.size(), 2)).sorted().boxed().toList());
    }
    List<List<Integer>> pairs = List.copyOf(chosen);
    return parallel.map(
        pairs.size(),
        p ->
            between(
                solutions.get(pairs.get(p).get(0)),
                solutions.get(pairs.get(p).get(1)),
                kernel,
                settings,
                Streams.BEST_PATHS.of(seed, network.index(), p)));
  }

  private static BestPath between(
      Solution from, Solution to, Kernel kernel, Settings settings, UniformRandomProvider random) {
    DipFinder finder = new DipFinder(from.network(), kernel, settings);
    PathBender bender = new PathBender(from.network(), kernel, settings);
    double[][] corners = bender.straight(from.parameters(), to.parameters());
    double objective = lowest(finder, corners, DipFinder.Quantity.OBJECTIVE);
    double information = lowest(finder, corners, DipFinder.Quantity.INFORMATION);
    bender.bend(corners, random);
    double bent = lowest(finder, corners, DipFinder.Quantity.OBJECTIVE);
    if (!(bent > objective)) {
      return new BestPath(
          from,
          to,
          objective,
          information,
          objective,
          information,
          List.of(from.parameters(), to.parameters()));
    }
    List<Parameters> points = new ArrayList<>(List.of(from.parameters()));
    for (int c = 1; c < PathBender.PIECES; c++) {
      points.add(
          Parameters.of(
              Arrays.stream(corners[c], 0, Parameters.COUNT).map(StrictMath::exp).toArray()));
    }
    points.add(to.parameters());
    return new BestPath(
        from,
        to,
        objective,
        information,
        bent,
        lowest(finder, corners, DipFinder.Quantity.INFORMATION),
        List.copyOf(points));
  }

  private static double lowest(DipFinder finder, double[][] corners, DipFinder.Quantity quantity) {
    List<Segment> pieces =
        IntStream.range(1, corners.length)
            .mapToObj(c -> new Segment(Coordinates.LOG, corners[c - 1], corners[c]))
            .toList();
    return finder.find(pieces, quantity, CHECK_STEPS).stream()
        .mapToDouble(DipFinder.Dip::value)
        .min()
        .orElseThrow();
  }
}
