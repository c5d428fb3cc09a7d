package org.evolv.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.circuit.Circuit;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.general.lanes.LaneEnclosure;
import org.evolv.internal.general.lanes.RootPrograms;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Information;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.objective.Price;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.quasinewton.QuasiNewton;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Lyapunov;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.evolv.results.StraightPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The lanes have the careful model's states at every point. */
class CircuitModelTest {
  private static final int WALKS = 16;
  private static final int STEPS = 12;
  private static final Objective OBJECTIVE =
      Objective.of(new Information(), new Price(0.01, 0.001));

  /** A cheap probe from the corners overlooks the middle state of each. */
  private static Stream<Circuit> multistable() {
    return Stream.of(
        Circuits.of("S-|M M-|S S->Z S-|R R-|Z Z-|R Z-|M Z->Z", "Z", "SR", ""),
        Circuits.of("A-|B^3 A-|C^3 B-|A^3 B-|C^3 C-|A^3 C-|B^3 A->G B-|G", "G", "AB", ""),
        Circuits.of("X->X^4 Y-|X^4 Y->Y^4 X-|Y^4", "X", "XY", "XY"));
  }

  private static Stream<Circuit> selfActivating() {
    return Stream.of(
        Circuits.of("A->A", "A", "A", ""), Circuits.of("A->A B->B A-|B", "B", "A", ""));
  }

  /** Returns points by step and then by walk. */
  private static double[][][] walks(Circuit circuit, double wider, Random random) {
    double[][][] walks = new double[STEPS][WALKS][];
    Arrays.setAll(walks[0], walk -> Circuits.point(circuit, wider, random).toArray());
    for (int step = 1; step < STEPS; step++) {
      double[][] last = walks[step - 1];
      Arrays.setAll(
          walks[step],
          walk ->
              Arrays.stream(last[walk])
                  .map(x -> x * Math.exp(0.2 * random.nextDouble()))
                  .toArray());
    }
    return walks;
  }

  private static void evaluate(Batch batch, double[][] points, int loaded) {
    for (int lane = 0; lane < points.length; lane++) {
      System.arraycopy(points[lane], 0, batch.points[lane], 0, points[lane].length);
    }
    batch.evaluate(loaded);
  }

  private static void assertCareful(Batch batch, int lane, Evaluator careful, double bits) {
    double right = careful.value(batch.points[lane]);
    assertThat(batch.regimes[lane]).isEqualTo(careful.regime());
    assertThat(batch.values[lane])
        .isCloseTo(right, within(Double.isFinite(right) ? bits + 1e-9 * Math.abs(right) : 0));
  }

  @Property(seed = "44", tries = 60)
  void everyPointOfAWalkHasTheCarefulStatesAndValue(@ForAll long seed, @ForAll Lyapunov solver) {
    Random random = new Random(seed);
    Circuit circuit = Circuits.random(5, random);
    Problem problem =
        new CircuitProblem(
            circuit, Kernel.fastest(), Settings.defaults().with(Setting.LYAPUNOV, solver));
    Batch batch = Batch.of(problem, OBJECTIVE, Kernel.fastest(), false);
    Evaluator careful = new Evaluator(problem, OBJECTIVE, Kernel.scalar(), false);
    for (double[][] points : walks(circuit, Math.pow(1000, random.nextInt(4)), random)) {
      evaluate(batch, points, 0xffff);
      for (int lane = 0; lane < WALKS; lane++) {
        assertCareful(batch, lane, careful, 1e-5);
      }
    }
  }

  /** A climb presses against folds, where a state is hardest to find. */
  @ParameterizedTest
  @MethodSource("multistable")
  void everyTrialOfAClimbHasTheCarefulStates(Circuit circuit) {
    Problem problem = new CircuitProblem(circuit, Kernel.fastest(), Settings.defaults());
    Batch batch = Batch.of(problem, OBJECTIVE, Kernel.fastest(), true);
    batch.smooth = 1;
    Evaluator careful = new Evaluator(problem, OBJECTIVE, Kernel.scalar(), false);
    QuasiNewton method =
        new QuasiNewton(
            Kernel.scalar(),
            problem.parameters().stream().mapToDouble(Parameter::lowestLog).toArray(),
            problem.parameters().stream().mapToDouble(Parameter::highestLog).toArray(),
            600,
            1e-6);
    Random random = new Random(5);
    Set<Integer> regimes = new HashSet<>();
    for (int start = 0; start < 6; start++) {
      method.begin(
          Arrays.stream(Circuits.point(circuit, 1, random).toArray()).map(Math::log).toArray());
      do {
        evaluate(batch, new double[][] {Arrays.stream(method.trial()).map(Math::exp).toArray()}, 1);
        // Within 1e-9 of a fold the last digits of a level move the information this much.
        assertCareful(batch, 0, careful, 1e-5);
        regimes.add(batch.regimes[0]);
      } while (method.tell(
              -batch.values[0],
              Arrays.stream(batch.gradients[0]).map(x -> -x).toArray(),
              batch.regimes[0])
          == QuasiNewton.Status.RUNNING);
    }
    assertThat(regimes).hasSizeGreaterThan(3);
  }

  @ParameterizedTest
  @EnumSource(Optimizer.class)
  void aSearchEndsOnTheCarefulValue(Optimizer optimizer) {
    Circuit circuit = multistable().findFirst().orElseThrow();
    Assembly assembly =
        new Assembly(
            Kernel.fastest(),
            Settings.defaults().with(Setting.STARTS, 24).with(Setting.OPTIMIZER, optimizer));
    Multistart search = new Multistart(List.of(assembly.search(circuit)), Kernel.fastest());
    List<Ascent> ends = Collections.synchronizedList(new ArrayList<>());
    try (Parallel parallel = new Parallel(2)) {
      search.run(parallel, search.jobs((place, start) -> true), ends::add);
    }
    Describer careful = assembly.describer(circuit);
    assertThat(ends)
        .hasSize(24)
        .allSatisfy(
            end ->
                assertThat(end.value())
                    .isCloseTo(careful.describe(end.theta()).objective(), within(1e-4)));
  }

  @Test
  void onlyASearchDeclinesAPointOnAFoldAndOnlyWithinRounding() {
    Problem problem =
        new CircuitProblem(
            Circuits.of("A->A", "A", "A", ""), Kernel.fastest(), Settings.defaults());
    Batch batch = Batch.of(problem, OBJECTIVE, Kernel.fastest(), false);
    Evaluator careful = new Evaluator(problem, OBJECTIVE, Kernel.scalar(), false);
    batch.allowDeclining(1);
    // With a0 near zero, x = 100 x² / (K² + x²) loses its high state at K = 50.
    for (double gap : new double[] {-1e-6, -1e-9, -1e-14, 1e-14, 1e-9, 1e-6}) {
      double[] theta = {1e-18, 0.04, 50 * (1 + gap), 10};
      evaluate(batch, new double[][] {theta, theta}, 3);
      assertCareful(batch, 1, careful, 1e-5);
      assertThat(batch.values[0])
          .as("%s", gap)
          .isEqualTo(Math.abs(gap) < 1e-12 ? Double.NEGATIVE_INFINITY : batch.values[1]);
    }
  }

  private static Outcome besideTheFold(Circuit circuit, double gap, int start) {
    ParameterSet point = ParameterSet.of(circuit, 1e-18, 0.04, 50 * (1 + gap), 1 + start);
    return new Outcome(point, start, Evolv.of(Settings.defaults()).evaluate(point), 1, Stop.FOLD);
  }

  /** Under one input the gene has a high state all along, and under the other it has none. */
  @Test
  void aPathAlongAFoldHasNoDipToZero() {
    Circuit circuit = Circuits.of("A->A", "A", "A", "");
    List<Outcome> ends =
        IntStream.rangeClosed(1, 8)
            .mapToObj(start -> besideTheFold(circuit, start == 8 ? -0.1 : start * -2e-15, start))
            .filter(end -> end.response().status() == Behaviour.Status.OK)
            .toList();
    List<StraightPath> paths =
        Evolv.of(Settings.defaults().withCircuits(List.of(circuit)).with(Setting.GUARD, false))
            .analyze(ends, (done, all) -> {})
            .networks()
            .get(0)
            .paths();
    assertThat(paths)
        .hasSizeGreaterThan(5)
        .allSatisfy(path -> assertThat(path.profile()).allMatch(bits -> bits > 0.1))
        .allMatch(path -> Math.min(path.lowest(), path.lowestPlain()) > 0.1);
  }

  /**
   * The last is an end point of 1.2.0 on a fold. Its logarithms lead back to a point without
   * results.
   */
  @Test
  void aPathThatEndsOnAFoldHasNoDipToZero() {
    Circuit toggle = Circuits.of("L-|T^2.5 T-|L T-|G", "G", "LT", "");
    double[][] points = {
      {
        0.005356253530412698,
        2.041538737654021e-4,
        0.1315212067399038,
        0.059655409287059036,
        0.1534885515519873,
        2.250683954544755e-5,
        0.49377722366590276,
        0.003620907839708244,
        0.012344577284069987,
        10575.098091035592,
        9.458437607999002
      },
      {
        4.248354255291589e-18,
        4.248354255291589e-18,
        1.1038370584080123e-11,
        0.0054252247393232166,
        8.354081842672976e-11,
        13.3312238421437,
        3.3983684931466127e-17,
        1.0111569984712787e-10,
        6.562842382100483e-7,
        131233.00086625922,
        4.592433421573192e9
      },
      {
        4.2483542822003855e-18,
        5.36701614134818e-18,
        7.821344613586973e-9,
        8.73923619153538e-5,
        2.25558029958463e-17,
        4.248354306447921e-18,
        4.257729883086751e-18,
        2.3238260056369902e-5,
        5.88428640641803e-5,
        17.369808795936823,
        1967472.4822769044
      }
    };
    Evolv engine =
        Evolv.of(Settings.defaults().withCircuits(List.of(toggle)).with(Setting.GUARD, false));
    // Each comes twice, so that a path leads to the fold as well as from it.
    List<Outcome> ends =
        engine.outcomes(
            IntStream.range(0, 6)
                .mapToObj(
                    i ->
                        new EndPoint(
                            ParameterSet.of(toggle, points[2 - i / 2]), i + 1, 1, Stop.FOLD))
                .toList());
    assertThat(engine.analyze(ends, (done, all) -> {}).networks().get(0).paths())
        .hasSize(15)
        .allSatisfy(path -> assertThat(path.profile()).allMatch(bits -> bits > 0.01))
        .allMatch(path -> Math.min(path.lowest(), path.lowestPlain()) > 0.01);
  }

  @ParameterizedTest
  @EnumSource(Optimizer.class)
  void aStartThatIsGivenOnAFoldKeepsAtLeastItsValue(Optimizer optimizer) {
    Circuit circuit = Circuits.of("A->A", "A", "A", "");
    Outcome start = besideTheFold(circuit, -1e-13, 9);
    // With the rest fixed, no trial leaves the fold.
    Steering steering =
        new Steering(
            Map.of(),
            Map.of("a0", 1e-18, "a", 0.04, "K", start.parameters().get(2)),
            List.of(start.parameters()));
    Assembly assembly =
        new Assembly(
            Kernel.fastest(),
            Settings.defaults()
                .withCircuits(List.of(circuit))
                .with(Setting.GUARD, false)
                .with(Setting.OPTIMIZER, optimizer)
                .withSteering(steering));
    Multistart search = new Multistart(List.of(assembly.search(circuit)), Kernel.fastest());
    List<Ascent> ends = new ArrayList<>();
    try (Parallel alone = new Parallel(1)) {
      search.run(alone, search.jobs((place, number) -> true), ends::add);
    }
    assertThat(ends)
        .singleElement()
        .satisfies(
            end -> {
              assertThat(end.stop()).isEqualTo(Stop.CONVERGED);
              assertThat(end.value()).isGreaterThan(start.response().objective() - 1e-5);
            });
  }

  @Property(seed = "45", tries = 15)
  void aLaneHasTheSameBitsOnEitherKernelWithOrWithoutNeighbours(
      @ForAll long seed, @ForAll boolean gradient) {
    Random random = new Random(seed);
    Circuit circuit = Circuits.random(6, random);
    Batch[] batches =
        Stream.of(Kernel.fastest(), Kernel.scalar(), Kernel.scalar())
            .map(
                kernel ->
                    Batch.of(
                        new CircuitProblem(circuit, kernel, Settings.defaults()),
                        OBJECTIVE,
                        kernel,
                        gradient))
            .toArray(Batch[]::new);
    for (double[][] points : walks(circuit, 1, random)) {
      int smooth = random.nextInt();
      for (int k = 0; k < batches.length; k++) {
        batches[k].smooth = smooth;
        evaluate(batches[k], points, k == 2 ? 1 << 5 : 0xffff);
      }
      assertThat(batches[1].values).containsExactly(batches[0].values);
      assertThat(batches[1].gradients).isDeepEqualTo(batches[0].gradients);
      assertThat(batches[2].values[5]).isEqualTo(batches[0].values[5]);
      assertThat(batches[2].gradients[5]).containsExactly(batches[0].gradients[5]);
    }
  }

  @Test
  void compiledProgramsGiveTheBitsOfInterpretedOnes() {
    Circuit circuit = multistable().findFirst().orElseThrow();
    Batch[] batches =
        Stream.of(Kernel.fastest().warmed(), Kernel.scalar())
            .map(
                kernel ->
                    Batch.of(
                        new CircuitProblem(circuit, kernel, Settings.defaults()),
                        OBJECTIVE,
                        kernel,
                        true))
            .toArray(Batch[]::new);
    for (double[][] points : walks(circuit, 10, new Random(7))) {
      Stream.of(batches).forEach(batch -> evaluate(batch, points, 0xffff));
      assertThat(batches[0].values).containsExactly(batches[1].values);
      assertThat(batches[0].gradients).isDeepEqualTo(batches[1].gradients);
    }
  }

  /** The careful model would give the same results, a tenth as fast. */
  @ParameterizedTest
  @MethodSource({"multistable", "selfActivating"})
  void theLanesGiveUpNoOrdinaryPoint(Circuit circuit) {
    Plan plan = new Plan(circuit, circuit.loops(Plan.MOST_LOOPS));
    Kinetics[] points = new Kinetics[Integer.SIZE];
    Random random = new Random(6);
    for (int lane = 0; lane < points.length; lane++) {
      points[lane] = new Kinetics(plan, 4e-4);
      points[lane].load(Circuits.point(circuit, lane % 2 == 0 ? 10 : 1e8, random).toArray());
    }
    RootPrograms programs = new RootPrograms(plan);
    assertThat(new LaneEnclosure(programs, Kernel.fastest(), points, 200).solve(-1)).isEqualTo(-1);
    assertThat(new LaneEnclosure(programs, Kernel.fastest(), points, 1).solve(-1)).isNotEqualTo(-1);
  }
}
