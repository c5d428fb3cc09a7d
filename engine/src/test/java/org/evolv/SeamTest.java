package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evolv.internal.evolvability.DrawCounts;
import org.evolv.internal.evolvability.GaussianDivergence;
import org.evolv.internal.evolvability.Measurement;
import org.evolv.internal.exact.EventProgram;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.exact.Simulator;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.paths.BentPaths;
import org.evolv.internal.paths.StraightPaths;
import org.evolv.internal.problem.Point;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Optimizer;
import org.evolv.model.Precision;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Evolvability;
import org.evolv.results.ExactResponse;
import org.evolv.results.Stop;
import org.evolv.results.StraightPath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every study runs on a problem that is none of the paper's networks. */
class SeamTest {
  private static final OneGene PROBLEM = new OneGene(0, 3, loaded -> {});
  private static final Kernel KERNEL = Kernel.fastest();
  private static final Settings SETTINGS =
      Settings.defaults()
          .with(Setting.STARTS, 12)
          .with(Setting.THRESHOLD, 0.4)
          .with(Setting.TOLERANCE_X, 1e-6);

  private final Parallel parallel = new Parallel(2);
  private final List<Point> solutions = new ArrayList<>();

  private List<Ascent> climb(Settings settings) {
    List<Ascent> ends = Collections.synchronizedList(new ArrayList<>());
    Multistart search = new Multistart(List.of(PROBLEM.search(settings)), KERNEL);
    search.run(parallel, search.jobs((place, start) -> true), ends::add);
    return ends;
  }

  private Evolvability measure(List<Point> points) {
    return new Measurement(
            PROBLEM, new GaussianDivergence(KERNEL), KERNEL, new DrawCounts(1, 500, 100), parallel)
        .of(points, Meter.NONE);
  }

  @BeforeEach
  void search() {
    climb(SETTINGS).stream()
        .sorted(Comparator.comparingInt(Ascent::start))
        .map(end -> new Point(end.theta(), PROBLEM.evaluate(end.theta())))
        .filter(end -> end.response().information() >= SETTINGS.get(Setting.THRESHOLD))
        .forEach(solutions::add);
  }

  @AfterEach
  void stop() {
    parallel.close();
  }

  @Test
  void theSearchFindsTheOptimaOfTheClosedForm() {
    assertThat(solutions)
        .hasSizeGreaterThan(8)
        .allSatisfy(
            solution -> {
              double[] theta = solution.theta();
              assertThat(theta).hasSize(3);
              assertThat(theta[0] / theta[2]).isCloseTo(OneGene.BEST_MEAN, within(1e-4));
              assertThat(Math.abs(Math.log(theta[1] / 10))).isCloseTo(1, within(1e-4));
              assertThat(theta[2]).isCloseTo(1e-3, within(1e-7));
            });
  }

  @Test
  void theGradientConvergesOnThemToo() {
    assertThat(climb(SETTINGS.with(Setting.OPTIMIZER, Optimizer.GRADIENT)))
        .hasSize(12)
        .allSatisfy(
            end -> {
              assertThat(end.stop()).isEqualTo(Stop.CONVERGED);
              assertThat(end.theta()[0] / end.theta()[2])
                  .isCloseTo(OneGene.BEST_MEAN, within(1e-4));
            });
  }

  /** Every pair of one function is closer than every pair of two, and all else is tied. */
  @Test
  void theScoreSeesTwoOptimaAndEIsAsLowAsTheTiesAllow() {
    long on = solutions.stream().filter(solution -> solution.theta()[1] > 10).count();
    double pairs = solutions.size() * (solutions.size() - 1) / 2.0;
    double mixed = (double) (on * (solutions.size() - on));
    Score score = measure(solutions).score();
    assertThat(score.mergedSolutions()).isEqualTo(2);
    assertThat(score.unmerged().orElseThrow())
        .isCloseTo((1 - mixed * (pairs - mixed) / (pairs * (pairs - 1) / 2)) / 2, within(1e-12));
  }

  @Test
  void aProblemThatForbidsNoFunctionHasOnlyThePermutedNull() {
    Random random = new Random(28);
    Supplier<double[]> anywhere = () -> random.doubles(3, 0, 5).map(Math::exp).toArray();
    // Each has the response of another point, so that neighbours differ and do not all merge.
    List<Point> scattered =
        Stream.generate(() -> new Point(anywhere.get(), PROBLEM.evaluate(anywhere.get())))
            .limit(60)
            .toList();
    Evolvability measured = measure(scattered);
    assertThat(measured.permuted().draws().average().orElseThrow()).isCloseTo(0.5, within(0.02));
    assertThat(measured.direct().draws()).isEmpty();
    // Between two inputs every distance says only whether the functions differ.
    assertThat(measured.byDistance().values()).containsOnly(measured.e());
  }

  @Test
  void aPathLosesEverythingWhereItChangesFunctionAndOtherwiseNothing() {
    assertThat(
            new StraightPaths(PROBLEM, OneGene.INFORMATION, KERNEL, 1, parallel)
                .among(solutions, 37, Meter.NONE))
        .hasSize(solutions.size() * (solutions.size() - 1) / 2)
        .anyMatch(StraightPath::changesFunction)
        .allSatisfy(
            path ->
                assertThat(new double[] {path.lowest(), path.lowestPlain()})
                    .containsOnly(
                        new double[] {path.changesFunction() ? 0 : OneGene.BEST_INFORMATION},
                        within(1e-4)));
  }

  /** The ends have 1000 R = e^½, and between them the path is free to leave that for 1000 R = 1. */
  @Test
  void bendingFindsTheBestPassBetweenTwoFunctions() {
    List<Point> ends =
        Stream.of(10 / Math.E, 10 * Math.E)
            .map(k -> new double[] {2e-3, k, 1e-3 * Math.exp(0.5)})
            .map(theta -> new Point(theta, PROBLEM.evaluate(theta)))
            .toList();
    BentPaths.Bend bend =
        new BentPaths(PROBLEM, OneGene.OBJECTIVE, OneGene.INFORMATION, KERNEL, 1, parallel)
            .among(ends, 1, Meter.NONE)
            .get(0);
    assertThat(bend.straight().objective()).isCloseTo(-1.25, within(1e-3));
    assertThat(bend.bent().objective()).isCloseTo(-1, within(0.02));
  }

  @Test
  void theSimulationGivesTheZChannelsInformation() {
    ExactResponse exact =
        new Simulation(
                new Simulator(new EventProgram(PROBLEM), Kernel.fastest(), 1, parallel, 2),
                Precision.DEFAULT)
            .run(solutions.get(0));
    assertThat(exact.status()).isEqualTo(ExactResponse.Status.CONVERGED);
    assertThat(exact.means()).hasSize(2);
    assertThat(exact.information()).isCloseTo(OneGene.BEST_INFORMATION, within(2e-3));
  }
}
