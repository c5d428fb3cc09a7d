package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * The paper's estimate: mean E over random subsets of n of the N optima, fitted as a line in N / n
 * by least squares with weights 1 / error², and read at 0.
 *
 * @param error the intercept's standard error, which shrinks as more subsets are drawn
 */
public record Subsampling(List<Point> points, double intercept, double slope, double error) {
  /** The mean E of subsets with this N / n, and its standard error. */
  public record Point(double ratio, double mean, double error) {}

  private static final double[] RATIOS = {1.25, 1.5, 2, 3, 4};

  static Subsampling of(Network network, Pairs pairs, Settings settings, Parallel parallel) {
    int total = pairs.optima.size();
    int draws = settings.get(Setting.SUBSAMPLE_DRAWS);
    int[] sizes =
        Arrays.stream(RATIOS)
            .mapToInt(ratio -> (int) (total / ratio))
            .filter(n -> n >= 3)
            .distinct()
            .toArray();
    return fit(
        parallel.map(
            sizes.length,
            k -> {
              Resampler resampler = new Resampler(network, pairs);
              UniformRandomProvider random =
                  Streams.SUBSAMPLE.of(settings.get(Setting.SEED), network.index(), sizes[k]);
              Spread spread =
                  Spread.of(
                      IntStream.range(0, draws)
                          .mapToDouble(
                              draw -> resampler.subset(Streams.choose(random, total, sizes[k])))
                          .toArray());
              return new Point(
                  (double) total / sizes[k], spread.mean(), spread.deviation() / Math.sqrt(draws));
            }));
  }

  static Subsampling fit(List<Point> measured) {
    // Identical draws differ from their own mean by rounding alone, and would get all the weight.
    List<Point> points = measured.stream().filter(point -> point.error() > 1e-12).toList();
    if (points.size() < 3) {
      return new Subsampling(List.of(), Double.NaN, Double.NaN, Double.NaN);
    }
    double weight = weighted(points, point -> 1);
    double meanX = weighted(points, Point::ratio) / weight;
    double squares = weighted(points, point -> (point.ratio() - meanX) * (point.ratio() - meanX));
    double slope = weighted(points, point -> (point.ratio() - meanX) * point.mean()) / squares;
    return new Subsampling(
        points,
        weighted(points, Point::mean) / weight - slope * meanX,
        slope,
        Math.sqrt(1 / weight + meanX * meanX / squares));
  }

  private static double weighted(List<Point> points, ToDoubleFunction<Point> term) {
    return points.stream()
        .mapToDouble(point -> term.applyAsDouble(point) / (point.error() * point.error()))
        .sum();
  }
}
