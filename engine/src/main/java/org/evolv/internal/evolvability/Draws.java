package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Problem;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.NullDistribution;
import org.evolv.results.Spread;
import org.evolv.results.Subsampling;

/** The random draws on one problem's pairs: the two nulls, and the paper's subsets. */
record Draws(Problem problem, Pairs pairs, Settings settings, Parallel parallel) {
  /** Draws of a null a task; each task has its own random stream. */
  private static final int CHUNK = 125;

  /** How many times fewer the solutions of a subset are. */
  private static final double[] RATIOS = {1.25, 1.5, 2, 3, 4};

  NullDistribution permuted() {
    return draw(RandomStream.PERMUTED_NULL, Resampler::permuted);
  }

  NullDistribution direct() {
    return problem.directFunctions().isEmpty()
        ? new NullDistribution()
        : draw(RandomStream.DIRECT_NULL, Resampler::direct);
  }

  private NullDistribution draw(
      RandomStream stream, ToDoubleBiFunction<Resampler, UniformRandomProvider> once) {
    int count = pairs.size() < 2 ? 0 : settings.get(Setting.NULL_DRAWS);
    return Comparisons.pool(
        parallel.map(
            (count + CHUNK - 1) / CHUNK,
            chunk -> {
              Resampler resampler = new Resampler(problem.directFunctions(), pairs);
              UniformRandomProvider random =
                  stream.of(settings.get(Setting.SEED), problem.key(), chunk);
              double[] draws = new double[Math.min(CHUNK, count - chunk * CHUNK)];
              Arrays.setAll(draws, i -> once.applyAsDouble(resampler, random));
              return new NullDistribution(draws);
            }));
  }

  Subsampling subsampling() {
    int total = pairs.sites.size();
    int[] sizes =
        Arrays.stream(RATIOS)
            .mapToInt(ratio -> (int) (total / ratio))
            .filter(n -> n >= 3)
            .distinct()
            .toArray();
    return fit(parallel.map(sizes.length, k -> subsets(total, sizes[k])));
  }

  private Subsampling.Point subsets(int total, int size) {
    int draws = settings.get(Setting.SUBSAMPLE_DRAWS);
    Resampler resampler = new Resampler(problem.directFunctions(), pairs);
    UniformRandomProvider random =
        RandomStream.SUBSAMPLE.of(settings.get(Setting.SEED), problem.key(), size);
    Spread spread =
        Spread.of(
            IntStream.range(0, draws)
                .mapToDouble(draw -> resampler.subset(RandomStream.choose(random, total, size)))
                .toArray());
    return new Subsampling.Point(
        (double) total / size, spread.mean(), spread.deviation() / Math.sqrt(draws));
  }

  static Subsampling fit(List<Subsampling.Point> measured) {
    // Identical draws differ from their own mean by rounding alone, and would get all the weight.
    List<Subsampling.Point> points =
        measured.stream().filter(point -> point.error() > 1e-12).toList();
    if (points.size() < 3) {
      return new Subsampling(List.of(), Double.NaN, Double.NaN, Double.NaN);
    }
    double weight = weighted(points, point -> 1);
    double meanX = weighted(points, Subsampling.Point::ratio) / weight;
    double squares = weighted(points, point -> (point.ratio() - meanX) * (point.ratio() - meanX));
    double slope = weighted(points, point -> (point.ratio() - meanX) * point.mean()) / squares;
    return new Subsampling(
        points,
        weighted(points, Subsampling.Point::mean) / weight - slope * meanX,
        slope,
        Math.sqrt(1 / weight + meanX * meanX / squares));
  }

  private static double weighted(
      List<Subsampling.Point> points, ToDoubleFunction<Subsampling.Point> term) {
    return points.stream()
        .mapToDouble(point -> term.applyAsDouble(point) / (point.error() * point.error()))
        .sum();
  }
}
