package org.evolv.internal.evolvability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.KendallLanes;
import org.evolv.internal.stats.RankDistances;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NullDistribution;
import org.evolv.results.Spread;
import org.evolv.results.Subsampling;

/** The random draws on one problem's pairs: the two nulls, and the paper's subsets. */
record Draws(
    Problem problem,
    Pairs pairs,
    Kernel kernel,
    DrawCounts counts,
    Parallel parallel,
    Meter meter) {
  /** Draws of a null that share a random stream. */
  private static final int CHUNK = 125;

  /** The most draws that are made before they are counted: a multiple of any kernel's lanes. */
  private static final int AHEAD = 128;

  /** Among up to this many functions, every distance is looked at. */
  private static final int FEW_FUNCTIONS = 256;

  /** How many times fewer the solutions of a subset are. */
  private static final double[] RATIOS = {1.25, 1.5, 2, 3, 4};

  /** Returns E with the functions permuted among the sites. */
  NullDistribution permuted() {
    List<int[]> own = pairs.sites.stream().map(Site::function).toList();
    return draw(
        RandomStream.PERMUTED_NULL,
        own,
        random -> RandomStream.choose(random, own.size(), own.size()));
  }

  /** Returns E with each function drawn from the direct ones. */
  NullDistribution direct() {
    List<int[]> direct = problem.directFunctions();
    return draw(
        RandomStream.DIRECT_NULL,
        direct,
        random -> {
          int[] picks = new int[pairs.sites.size()];
          for (int site = 0; site < picks.length; site++) {
            picks[site] = random.nextInt(direct.size());
          }
          return picks;
        });
  }

  /** Each draw picks for every site one of the functions. */
  private NullDistribution draw(
      RandomStream stream, List<int[]> functions, Function<UniformRandomProvider, int[]> picks) {
    int count = pairs.size() < 2 || functions.isEmpty() ? 0 : counts.nulls();
    long[] packed = functions.stream().mapToLong(RankDistances::pack).toArray();
    int levelCount = count == 0 ? 0 : levelCount(packed, functions);
    return Comparisons.pool(
        parallel.map(
            (count + CHUNK - 1) / CHUNK,
            chunk -> {
              UniformRandomProvider random = stream.of(counts.seed(), problem.key(), chunk);
              return new NullDistribution(
                  resample(
                      Math.min(CHUNK, count - chunk * CHUNK),
                      draw -> picks.apply(random),
                      (resampler, draws) -> resampler.relabelled(draws, packed, levelCount)));
            }));
  }

  /**
   * Returns a number that exceeds every distance among some functions, and is low if they are few.
   */
  private int levelCount(long[] packed, List<int[]> functions) {
    Set<Long> seen = new HashSet<>();
    List<int[]> distinct = new ArrayList<>();
    int farthest = 0;
    for (int f = 0; f < packed.length; f++) {
      if (seen.size() > FEW_FUNCTIONS) {
        return RankDistances.levels(problem.inputs());
      } else if (seen.add(packed[f])) {
        for (int[] other : distinct) {
          farthest = Math.max(farthest, FunctionDistance.SQUARED.between(functions.get(f), other));
        }
        distinct.add(functions.get(f));
      }
    }
    return farthest + 1;
  }

  /** Makes draws in their order, and finds their E in tasks of a draw a lane. */
  private double[] resample(
      int count, IntFunction<int[]> next, BiFunction<Resampler, List<int[]>, double[]> measure) {
    int lanes = KendallLanes.lanes(kernel);
    double all = 2.0 * counts.nulls() + (double) RATIOS.length * counts.subsamples();
    double[] e = new double[count];
    for (int first = 0; first < count; first += AHEAD) {
      List<int[]> draws =
          IntStream.range(first, Math.min(count, first + AHEAD)).mapToObj(next).toList();
      List<double[]> parts =
          parallel.ranges(
              draws.size(),
              lanes,
              (from, to) -> {
                double[] part =
                    measure.apply(
                        new Resampler(pairs, problem.inputs(), kernel), draws.subList(from, to));
                meter.add(part.length / all);
                return part;
              });
      for (int k = 0; k < parts.size(); k++) {
        System.arraycopy(parts.get(k), 0, e, first + k * lanes, parts.get(k).length);
      }
    }
    return e;
  }

  /** Returns the paper's estimate, given each pair's Δf. */
  Subsampling subsampling(short[] levels) {
    int total = pairs.sites.size();
    int[] sizes =
        Arrays.stream(RATIOS)
            .mapToInt(ratio -> (int) (total / ratio))
            .filter(n -> n >= 3)
            .distinct()
            .toArray();
    int draws = counts.subsamples();
    int levelCount = highest(levels) + 1;
    // The sizes share the lanes, since a draw costs the same at any size.
    List<UniformRandomProvider> streams =
        Arrays.stream(sizes)
            .mapToObj(size -> RandomStream.SUBSAMPLE.of(counts.seed(), problem.key(), size))
            .toList();
    double[] e =
        resample(
            sizes.length * draws,
            draw -> RandomStream.choose(streams.get(draw / draws), total, sizes[draw / draws]),
            (resampler, some) -> resampler.subsets(some, levels, levelCount));
    List<Subsampling.Point> points = new ArrayList<>();
    for (int k = 0; k < sizes.length; k++) {
      Spread spread = Spread.of(Arrays.copyOfRange(e, k * draws, (k + 1) * draws));
      points.add(
          new Subsampling.Point(
              (double) total / sizes[k], spread.mean(), spread.deviation() / Math.sqrt(draws)));
    }
    return fit(points);
  }

  private static int highest(short[] levels) {
    int highest = 0;
    for (short level : levels) {
      highest = Math.max(highest, level);
    }
    return highest;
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
