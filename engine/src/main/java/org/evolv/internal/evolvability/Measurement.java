package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Evaluation;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.Ordering;
import org.evolv.model.Settings;
import org.evolv.results.Evolvability;
import org.evolv.results.FunctionDistance;
import org.evolv.results.PairDensity;

/** E of one problem's solutions, with its errors, its nulls and its variants. */
public record Measurement(Problem problem, Kernel kernel, Settings settings, Parallel parallel) {
  /** Bins of Δθ in the density of pairs. */
  private static final int BINS = 60;

  /** Measures some solutions. The result depends on them and the settings alone. */
  public Evolvability of(List<Point> solutions) {
    Scoring scoring = new Scoring(Site.of(solutions));
    Pairs pairs = scoring.pairs;
    Map<FunctionDistance, Double> byDistance = new EnumMap<>(FunctionDistance.class);
    for (FunctionDistance distance : FunctionDistance.values()) {
      byDistance.put(distance, pairs.evolvability(pairs.levels(distance)));
    }
    double jensenShannon = jensenShannon(pairs, solutions);
    int[] levels = pairs.levels(FunctionDistance.SQUARED);
    Draws draws = new Draws(problem, pairs, settings, parallel);
    return new Evolvability(
        scoring.score(),
        Jackknife.error(pairs, levels),
        draws.subsampling(),
        byDistance,
        jensenShannon,
        draws.permuted(),
        draws.direct(),
        density(pairs, levels));
  }

  /** A merged solution has the distributions of the best of its originals. */
  private double jensenShannon(Pairs pairs, List<Point> solutions) {
    List<Evaluation> best =
        pairs.sites.stream()
            .map(
                site ->
                    site.originals().stream()
                        .sorted()
                        .map(i -> solutions.get(i).evaluation())
                        .max(Comparator.comparingDouble(Evaluation::objective))
                        .orElseThrow())
            .toList();
    return pairs.evolvability(
        new Ordering(JensenShannon.divergences(pairs, best, problem.inputs(), kernel, parallel))
            .levels());
  }

  private static PairDensity density(Pairs pairs, int[] levels) {
    double widest = pairs.size() == 0 ? 0 : pairs.parameterDistance(pairs.size() - 1);
    double width = Math.max(widest, 1) / BINS;
    int[][] counts = new int[Arrays.stream(levels).max().orElse(-1) + 1][BINS];
    for (int p = 0; p < levels.length; p++) {
      counts[levels[p]][Math.min(BINS - 1, (int) (pairs.parameterDistance(p) / width))]++;
    }
    return new PairDensity(
        width, Arrays.stream(counts).map(row -> Arrays.stream(row).boxed().toList()).toList());
  }
}
