package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.Reference;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.KendallLanes;
import org.evolv.internal.stats.RankDistances;
import org.evolv.internal.stats.RankStatisticsTest;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Score;
import org.evolv.model.Settings;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NullDistribution;
import org.evolv.results.Spread;
import org.evolv.results.Subsampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvolvabilityTest {
  private static final Network NETWORK = Network.named("C-A-B-C");
  private static final Problem PROBLEM =
      new ChainProblem(NETWORK, Kernel.fastest(), Settings.defaults());
  private static final List<int[]> DIRECT = PROBLEM.directFunctions();

  private static final Parallel PARALLEL = new Parallel(2);

  /** On a coarse grid, many distances tie. */
  private static List<Site> independent(Random random, int count, int functions, boolean grid) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Site(
                    random.doubles(15).map(x -> grid ? Math.floor(2 * x) : x).toArray(),
                    DIRECT.get(random.nextInt(functions)),
                    List.of(i)))
        .toList();
  }

  private static double bruteForce(List<Site> sites, FunctionDistance distance) {
    List<double[]> pairs = new ArrayList<>();
    for (Site first : sites) {
      for (Site second : sites.subList(0, sites.indexOf(first))) {
        pairs.add(
            new double[] {
              first.squaredDistance(second), distance.between(first.function(), second.function())
            });
      }
    }
    return (1
            - RankStatisticsTest.tauByBruteForce(
                pairs.stream().mapToDouble(p -> p[0]).toArray(),
                pairs.stream().mapToDouble(p -> p[1]).toArray()))
        / 2;
  }

  private static double e(Pairs pairs) {
    return pairs.evolvability(pairs.levels(FunctionDistance.SQUARED));
  }

  @Test
  @SuppressWarnings("deprecation")
  void referenceSolutionsGiveTheReferenceScores() {
    for (Reference expected : Reference.read("scores.csv")) {
      List<Reference> rows =
          Reference.read("solutions.csv").stream()
              .filter(row -> row.network().equals(expected.network()))
              .toList();
      Score score =
          new Scoring(
                  IntStream.range(0, rows.size())
                      .mapToObj(
                          i ->
                              Site.of(
                                  i,
                                  rows.get(i).parameters().toArray(),
                                  IntArrayList.wrap(
                                      RankFunction.parse(rows.get(i).text("function")).toArray())))
                      .toList(),
                  PARALLEL)
              .score();
      assertThat(score.mergedSolutions()).isEqualTo((int) expected.number("merged_solutions"));
      assertThat(score.unmerged().orElseThrow())
          .isCloseTo(expected.number("E_unmerged"), within(1e-9));
      assertThat(score.evolvability().orElseThrow()).isCloseTo(expected.number("E"), within(1e-9));
    }
  }

  @Property(seed = "12", tries = 40)
  void scoresSubsetsAndJackknifeMatchBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 22) int n, @ForAll boolean grid) {
    List<Site> sites = independent(new Random(seed), n, 48, grid);
    Pairs pairs = new Pairs(sites, Score.MAX_PAIRS, 1 << (seed & 7), PARALLEL);
    for (FunctionDistance distance : FunctionDistance.values()) {
      assertThat(pairs.evolvability(pairs.levels(distance)))
          .isCloseTo(bruteForce(sites, distance), within(1e-12));
    }
    Resampler resampler = new Resampler(pairs, 8, Kernel.fastest());
    int[] own = sites.stream().mapToInt(o -> DIRECT.indexOf(o.function())).toArray();
    assertThat(
            resampler
                .relabelled(
                    List.of(own), DIRECT.stream().mapToLong(RankDistances::pack).toArray(), 19)[0])
        .isCloseTo(bruteForce(sites, FunctionDistance.SQUARED), within(1e-12));
    double[] without = new double[n];
    for (int left = 0; left < n; left++) {
      int out = left;
      int[] kept = IntStream.range(0, n).filter(i -> i != out).toArray();
      without[left] =
          bruteForce(Arrays.stream(kept).mapToObj(sites::get).toList(), FunctionDistance.SQUARED);
      assertThat(resampler.subsets(List.of(kept), pairs.levels(FunctionDistance.SQUARED), 19)[0])
          .isCloseTo(without[left], within(1e-12));
    }
    double mean = Arrays.stream(without).sum() / n;
    assertThat(Jackknife.error(pairs, pairs.levels(FunctionDistance.SQUARED)))
        .isCloseTo(
            Math.sqrt(Arrays.stream(without).map(x -> (x - mean) * (x - mean)).sum() * (n - 1) / n),
            within(1e-12));
  }

  /** Sixteen inputs and forty parameters, on enough pairs to fill several sheets. */
  @Property(seed = "20", tries = 6)
  void eachLaneOfAResamplerGivesWhatItsSitesGiveAlone(@ForAll long seed, @ForAll boolean grid) {
    Random random = new Random(seed);
    UniformRandomProvider stream = RandomStream.SUBSAMPLE.of(seed, 0, 0);
    List<Site> sites =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    new Site(
                        random.doubles(40).map(x -> grid ? Math.floor(2 * x) : x).toArray(),
                        Arrays.stream(RandomStream.choose(stream, 16, 16))
                            .map(r -> r + 1)
                            .toArray(),
                        List.of(i)))
            .toList();
    Pairs pairs = new Pairs(sites, Score.MAX_PAIRS, 64, PARALLEL);
    long[] functions = sites.stream().map(Site::function).mapToLong(RankDistances::pack).toArray();
    for (Kernel kernel : List.of(Kernel.scalar(), Kernel.fastest())) {
      Resampler resampler = new Resampler(pairs, 16, kernel);
      List<int[]> draws =
          Stream.generate(() -> RandomStream.choose(stream, 120, 120))
              .limit(KendallLanes.lanes(kernel))
              .toList();
      assertThat(resampler.relabelled(draws, functions, RankDistances.levels(16)))
          .containsExactly(
              draws.stream()
                  .map(
                      picks ->
                          IntStream.range(0, 120)
                              .mapToObj(
                                  i ->
                                      new Site(
                                          sites.get(i).position(),
                                          sites.get(picks[i]).function(),
                                          List.of(i)))
                              .toList())
                  .mapToDouble(relabelled -> e(new Pairs(relabelled, Score.MAX_PAIRS, PARALLEL)))
                  .toArray());
      List<int[]> subsets =
          draws.stream().map(draw -> Arrays.copyOf(draw, 3 + random.nextInt(118))).toList();
      assertThat(
              resampler.subsets(
                  subsets, pairs.levels(FunctionDistance.SQUARED), RankDistances.levels(16)))
          .containsExactly(
              subsets.stream()
                  .map(subset -> Arrays.stream(subset).mapToObj(sites::get).toList())
                  .mapToDouble(kept -> e(new Pairs(kept, Score.MAX_PAIRS, PARALLEL)))
                  .toArray());
    }
  }

  @Property(seed = "13", tries = 60)
  void mergingFollowsItsDefinition(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int n) {
    List<Site> originals = independent(new Random(seed), n, 3, false);
    List<Site> left = new ArrayList<>(originals);
    while (true) {
      Optional<List<Site>> closest =
          left.stream()
              .flatMap(
                  one ->
                      left.stream()
                          .filter(other -> !other.equals(one))
                          .min(Comparator.comparingDouble(one::squaredDistance))
                          .map(other -> List.of(one, other))
                          .stream())
              .filter(pair -> Arrays.equals(pair.get(0).function(), pair.get(1).function()))
              .min(Comparator.comparingDouble(pair -> pair.get(0).squaredDistance(pair.get(1))));
      if (closest.isEmpty()) {
        break;
      }
      List<Integer> members =
          closest.get().stream().flatMap(one -> one.originals().stream()).toList();
      left.removeAll(closest.get());
      left.add(
          new Site(
              IntStream.range(0, 15)
                  .mapToDouble(
                      k ->
                          members.stream()
                              .mapToDouble(i -> originals.get(i).position()[k])
                              .average()
                              .orElseThrow())
                  .toArray(),
              closest.get().get(0).function(),
              members));
    }
    assertThat(Merging.merge(originals).stream().map(one -> Set.copyOf(one.originals())))
        .containsExactlyInAnyOrderElementsOf(
            left.stream().map(one -> Set.copyOf(one.originals())).toList());
  }

  private static double p(RandomStream kind, Pairs pairs, long seed, Parallel parallel) {
    Draws draws =
        new Draws(
            PROBLEM, pairs, Kernel.fastest(), new DrawCounts(seed, 199, 100), parallel, Meter.NONE);
    return (kind == RandomStream.PERMUTED_NULL ? draws.permuted() : draws.direct()).p(e(pairs));
  }

  @ParameterizedTest
  @EnumSource(names = {"PERMUTED_NULL", "DIRECT_NULL"})
  void independentFunctionsGiveUniformPAndEOfAHalf(RandomStream kind) {
    Random random = new Random(14);
    List<Pairs> sets =
        Stream.generate(
                () -> new Pairs(independent(random, 30, 48, false), Score.MAX_PAIRS, PARALLEL))
            .limit(300)
            .toList();
    Spread e = Spread.of(sets.stream().mapToDouble(EvolvabilityTest::e).toArray());
    assertThat(e.mean()).isCloseTo(0.5, within(3.5 * e.deviation() / Math.sqrt(300)));
    try (Parallel parallel = new Parallel(2)) {
      double[] p =
          IntStream.range(0, 300)
              .mapToDouble(i -> p(kind, sets.get(i), i, parallel))
              .sorted()
              .toArray();
      // Kolmogorov's bound at the 0.1% level, plus the step of a p from 199 draws.
      assertThat(p)
          .containsExactly(
              IntStream.range(0, 300).mapToDouble(i -> (i + 0.5) / 300).toArray(),
              within(1.95 / Math.sqrt(300) + 0.01));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PERMUTED_NULL", "DIRECT_NULL"})
  void functionsThatFollowTheParametersAreRejected(RandomStream kind) {
    Pairs pairs =
        new Pairs(
            independent(new Random(15), 80, 48, false).stream()
                .map(
                    one ->
                        new Site(
                            IntStream.range(0, 15)
                                .mapToDouble(
                                    k -> 0.5 * one.position()[k] + (k < 8 ? one.function()[k] : 0))
                                .toArray(),
                            one.function(),
                            one.originals()))
                .toList(),
            Score.MAX_PAIRS,
            PARALLEL);
    assertThat(e(pairs)).isLessThan(0.15);
    try (Parallel parallel = new Parallel(2)) {
      assertThat(p(kind, pairs, 1, parallel)).isEqualTo(0.01);
    }
  }

  @Test
  void aSampleOfPairsStandsInForAll() {
    List<Site> sites = independent(new Random(16), 600, 48, false);
    Pairs sample = new Pairs(sites, 60_000, PARALLEL);
    assertThat(Arrays.stream(sample.members).distinct().count()).isEqualTo(60_000);
    assertThat(e(sample)).isCloseTo(e(new Pairs(sites, Score.MAX_PAIRS, PARALLEL)), within(0.004));
  }

  @Test
  void subsamplingFitsALineWithTheTextbookError() {
    Subsampling fit =
        Draws.fit(
            Stream.of(1, 2, 3).map(x -> new Subsampling.Point(x, 0.48 + 0.01 * x, 0.003)).toList());
    assertThat(fit.intercept()).isCloseTo(0.48, within(1e-12));
    assertThat(fit.slope()).isCloseTo(0.01, within(1e-12));
    assertThat(fit.error()).isCloseTo(0.003 * Math.sqrt(1 / 3.0 + 4 / 2.0), within(1e-12));
  }

  @Test
  void twoSolutionsHaveNoE() {
    assertThat(
            new Scoring(independent(new Random(17), 2, 48, false), PARALLEL).score().evolvability())
        .isEmpty();
  }

  @Test
  void aPFromDrawsIsNeverZeroNorAboveOne() {
    NullDistribution draws =
        new NullDistribution(IntStream.rangeClosed(1, 99).asDoubleStream().toArray());
    assertThat(DoubleStream.of(0, 4.5, 50, 100).map(draws::p).toArray())
        .containsExactly(0.02, 0.1, 1, 0.02);
  }

  @Test
  void distancesOfAKnownPairOfPermutations() {
    int[] r = {1, 2, 3, 4, 5, 6, 7, 8};
    int[] s = {4, 1, 2, 3, 5, 8, 7, 6};
    assertThat(Arrays.stream(FunctionDistance.values()).map(distance -> distance.between(r, s)))
        .containsExactly(10, 6, 10, 6, 4);
  }
}
