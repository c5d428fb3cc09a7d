package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.evolv.internal.parallel.Job;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.results.Evolvability;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NullDistribution;
import org.evolv.results.PairDensity;
import org.evolv.results.Subsampling;

/** E of one problem's solutions, with its errors, its nulls and its variants. */
public record Measurement(
    Problem problem,
    GaussianDivergence gaussians,
    Kernel kernel,
    DrawCounts counts,
    Parallel parallel) {
  /** Bins of Δθ in the density of pairs. */
  private static final int BINS = 60;

  private static final int FEWEST_SHUFFLES = 200;

  /** The share of the work that those count as, for progress alone. */
  private static final double SHUFFLING_SHARE = 0.8;

  /** Measures some solutions. The result depends on them and the counts alone. */
  public Evolvability of(List<Point> solutions, Meter meter) {
    List<Site> sites = Site.of(solutions);
    Scoring scoring = new Scoring(sites, parallel);
    // A problem with direct functions is the paper's, and keeps the paper's nulls.
    boolean shuffles =
        problem.directFunctions().isEmpty() && counts.nulls() > 0 && scoring.pairs.size() >= 2;
    double shuffling = shuffles ? SHUFFLING_SHARE : 0;
    Pairs pairs = scoring.pairs;
    short[] levels = pairs.levels(FunctionDistance.SQUARED);
    Draws draws = new Draws(problem, pairs, kernel, counts, parallel, meter.part(1 - shuffling));
    Job<Double> jensenShannon = new Job<>(() -> jensenShannon(pairs, solutions));
    Job<Double> jackknife = new Job<>(() -> Jackknife.error(pairs, levels));
    Job<Map<FunctionDistance, Double>> byDistance = new Job<>(() -> byDistance(pairs));
    Job<Subsampling> subsampling = new Job<>(() -> draws.subsampling(levels));
    Job<NullDistribution> permuted = new Job<>(draws::permuted);
    Job<NullDistribution> direct = new Job<>(draws::direct);
    parallel.run(jensenShannon, jackknife, byDistance, subsampling, permuted, direct);
    return new Evolvability(
        scoring.score(),
        jackknife.result(),
        subsampling.result(),
        byDistance.result(),
        jensenShannon.result(),
        permuted.result(),
        direct.result(),
        density(pairs, levels),
        shuffles
            ? new ShuffledNull(
                    counts.seed(),
                    problem.key(),
                    Math.max(FEWEST_SHUFFLES, counts.nulls()),
                    parallel)
                .of(sites, meter.part(shuffling))
            : new NullDistribution());
  }

  private static Map<FunctionDistance, Double> byDistance(Pairs pairs) {
    Map<FunctionDistance, Double> byDistance = new EnumMap<>(FunctionDistance.class);
    for (FunctionDistance distance : FunctionDistance.values()) {
      byDistance.put(distance, pairs.evolvability(pairs.levels(distance)));
    }
    return byDistance;
  }

  /** A merged solution has the distributions of the best of its originals. */
  private double jensenShannon(Pairs pairs, List<Point> solutions) {
    List<Behaviour> best =
        pairs.sites.stream()
            .map(
                site ->
                    site.originals().stream()
                        .sorted()
                        .map(i -> solutions.get(i).response())
                        .max(Comparator.comparingDouble(Behaviour::objective))
                        .orElseThrow())
            .toList();
    return pairs.evolvability(
        new JensenShannon(best, problem.inputs(), gaussians).divergences(pairs, kernel, parallel));
  }

  private static PairDensity density(Pairs pairs, short[] levels) {
    double widest = pairs.size() == 0 ? 0 : pairs.parameterDistance(pairs.size() - 1);
    double width = Math.max(widest, 1) / BINS;
    int[][] counts = new int[pairs.levelCount()][BINS];
    int highest = -1;
    for (int bin = 0, p = 0; bin < BINS; bin++) {
      for (int end = bin == BINS - 1 ? pairs.size() : endOfBin(pairs, width, bin); p < end; p++) {
        counts[levels[p]][bin]++;
        highest = Math.max(highest, levels[p]);
      }
    }
    return new PairDensity(
        width,
        Arrays.stream(counts, 0, highest + 1)
            .map(row -> Arrays.stream(row).boxed().toList())
            .toList());
  }

  private static int endOfBin(Pairs pairs, double width, int bin) {
    int low = 0;
    for (int high = pairs.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if ((int) (pairs.parameterDistance(middle) / width) <= bin) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
