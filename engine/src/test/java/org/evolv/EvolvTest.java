package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Range;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.model.SteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("deprecation")
class EvolvTest {
  private static final Evolv ENGINE = Evolv.of(Settings.defaults());
  private static final Settings SMALL =
      Settings.defaults()
          .with(Setting.STARTS, 6)
          .with(
              Setting.NETWORKS,
              Stream.of("A+A-B+C", "B-A-B-C", "C-A-B-C", "C+A+B+C").map(Network::named).toList());

  @Test
  void theKernelIsTheOneThatTheBuildExpects() {
    assertThat(ENGINE.kernel())
        .startsWith(System.getProperty("evolv.expectedKernel") + " kernel (");
  }

  static Stream<Evolv> engines() {
    return Stream.of(
        ENGINE,
        ENGINE.withScalarKernel(),
        Evolv.of(Settings.defaults().with(Setting.LYAPUNOV, Lyapunov.BARTELS_STEWART)));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void responsesMatchTheOracle(Evolv engine) {
    for (Reference row : Reference.responses()) {
      Response response = engine.evaluate(row.network(), row.parameters());
      assertThat(response.information())
          .as("%s", row)
          .isCloseTo(row.number("information"), within(1e-7));
      assertThat(response.objective())
          .as("%s", row)
          .isCloseTo(
              row.number("objective"),
              within(1e-7 * Math.max(1, Math.abs(row.number("objective")))));
      assertThat(response.meanCount())
          .as("%s", row)
          .isCloseTo(row.number("mean_count"), withinPercentage(1e-5));
      assertThat(response.bistableStates())
          .as("%s", row)
          .isEqualTo((int) row.number("bistable_states"));
      for (Input input : Input.all()) {
        assertThat(response.mean(input))
            .as("%s", row)
            .isCloseTo(row.number("mean_" + input.number()), withinPercentage(1e-5));
        assertThat(response.variance(input))
            .as("%s", row)
            .isCloseTo(row.number("variance_" + input.number()), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void anEngineThatThreadsShareAnswersAsANewOneDoes() {
    Random random = new Random(5);
    List<Network> networks = Network.all().subList(15, 17);
    List<Parameters> points = Stream.generate(() -> Points.within(3, random)).limit(2000).toList();
    assertThat(
            IntStream.range(0, points.size())
                .parallel()
                .mapToObj(i -> ENGINE.evaluate(networks.get(i % 2), points.get(i)))
                .toList())
        .isEqualTo(
            IntStream.range(0, points.size())
                .mapToObj(
                    i -> Evolv.of(Settings.defaults()).evaluate(networks.get(i % 2), points.get(i)))
                .toList());
  }

  @Property(seed = "1", tries = 1500)
  void anyPointHasASensibleResponse(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 18) int decades) {
    Random random = new Random(seed);
    Network network = Points.network(random);
    Parameters point = Points.within(decades, random);
    Response response = ENGINE.evaluate(network, point);
    assertThat(response.information())
        .isCloseTo(LiteralModel.information(response.states()), within(1e-5));
    LiteralModel literal = new LiteralModel(network, point, Settings.defaults());
    for (Input input : Input.all()) {
      for (Input other : Input.all()) {
        if (response.mean(input) < response.mean(other) * (1 - 1e-7)) {
          assertThat(response.function().rank(input)).isLessThan(response.function().rank(other));
        }
      }
      for (SteadyState state : response.states(input)) {
        assertThat(isSteady(literal, input, point, state)).as("%s is steady", state).isTrue();
        assertThat(literal.loopGain(literal.jacobian(input, literal.levels(input, state.a()))))
            .isLessThan(1 + 1e-6)
            .isCloseTo(state.loopGain(), within(1e-6));
      }
    }
    assertThat(response.bistableStates() > 0 && network.loopSign() < 0).isFalse();
    Input.all().forEach(input -> assertThat(response.variance(input)).isPositive().isFinite());
    assertThat(ENGINE.withScalarKernel().evaluate(network, point)).isEqualTo(response);
  }

  @Property(seed = "2", tries = 120)
  void kernelAgreesWithTheLiteralModelWhereThatIsWellConditioned(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Points.network(random);
    Parameters point = Points.start(random);
    LiteralModel literal = new LiteralModel(network, point, Settings.defaults());
    Response response = ENGINE.evaluate(network, point);
    // The literal model's own residual says whether its polynomial kept its digits.
    Assume.that(Input.all().stream().allMatch(input -> isSolved(literal, input, point)));
    assertThat(response.information()).isCloseTo(literal.information(), within(1e-6));
    for (Input input : Input.all()) {
      assertThat(response.states(input))
          .usingRecursiveComparison()
          .withEqualsForType((x, y) -> Math.abs(x - y) <= 1e-6 * Math.abs(y) + 1e-13, Double.class)
          .isEqualTo(literal.states(input));
    }
  }

  private static boolean isSolved(LiteralModel literal, Input input, Parameters point) {
    List<SteadyState> states = literal.states(input);
    return !states.isEmpty()
        && states.stream().allMatch(state -> isSteady(literal, input, point, state));
  }

  /** At a steady state A is made as fast as it decays, so D_AA = 2 R_A A. */
  private static boolean isSteady(
      LiteralModel literal, Input input, Parameters point, SteadyState state) {
    double noise = literal.noise(input, literal.levels(input, state.a()))[0];
    return Math.abs(noise / (2 * point.get("RA") * state.a()) - 1) < 1e-9;
  }

  @Test
  void covarianceSolvesTheDenseLyapunovEquation() {
    Reference row = Reference.optima().get(0);
    LiteralModel literal = new LiteralModel(row.network(), row.parameters(), Settings.defaults());
    Input input = new Input(3);
    double[] levels = literal.levels(input, literal.states(input).get(0).a());
    assertThat(
            Arrays.stream(
                    ENGINE.covariance(row.network(), row.parameters(), input, 0).orElseThrow())
                .flatMapToDouble(Arrays::stream)
                .toArray())
        .containsExactly(
            Dense.lyapunov(4, literal.jacobian(input, levels), literal.noise(input, levels)),
            within(1e-8));
    assertThatThrownBy(() -> ENGINE.covariance(row.network(), row.parameters(), input, 1))
        .hasMessage("input 3 has no mode 1");
  }

  /** Without a basal rate, x = x² / (x² + K²) gains two roots as K falls through ½. */
  /** A self-activator has its cusp where its range is 8 times its basal level b, and K is √27 b. */
  @Test
  void shortOfACuspAPointIsFlaggedIfANudgeMovesItsInformation() {
    Network network = Network.named("A+A-B+C");
    List<Boolean> flags = new ArrayList<>();
    for (double shortfall = 1e-2; shortfall > 1e-8; shortfall /= 2) {
      double[] theta = {
        0.01,
        0.08 * (1 - shortfall),
        1,
        1,
        0.1,
        Math.sqrt(2700),
        10,
        300,
        300,
        1e-3,
        1e-3,
        1e-3,
        2,
        2,
        2
      };
      Response response = ENGINE.evaluate(network, Parameters.of(theta));
      boolean moves = false;
      for (double nudge : new double[] {1 - 1e-9, 1 + 1e-9}) {
        theta[5] = Math.sqrt(2700) * nudge;
        Response nudged = ENGINE.evaluate(network, Parameters.of(theta));
        assertThat(nudged.bistableStates()).isZero();
        moves |= Math.abs(nudged.information() - response.information()) > 1e-6;
      }
      assertThat(response.onFold()).as("%g short", shortfall).isEqualTo(moves);
      flags.add(moves);
    }
    assertThat(flags).contains(true, false);
  }

  @Test
  void aPointOnAFoldIsFlagged() {
    DoubleFunction<Response> at =
        k ->
            ENGINE.evaluate(
                Network.named("A+A-B-C"),
                Parameters.of(1e-18, 1, 1, 1, 0.1, k, 1, 1, 1, 1, 1, 1, 3, 3, 3));
    assertThat(at.apply(0.5 * (1 - 1e-10)).onFold()).isTrue();
    assertThat(at.apply(0.5 * (1 + 1e-10)).onFold()).isTrue();
    assertThat(at.apply(0.49))
        .extracting(Response::onFold, Response::bistableStates)
        .containsExactly(false, 4);
    assertThat(at.apply(0.51))
        .extracting(Response::onFold, Response::bistableStates)
        .containsExactly(false, 0);
  }

  @Test
  void searchDependsOnNeitherThreadsNorKernelNorOtherStarts() {
    List<Solution> solutions = Evolv.of(SMALL).withThreads(1).search((done, all) -> {});
    assertThat(solutions)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            solution -> {
              assertThat(solution.response().information()).isGreaterThanOrEqualTo(2);
              assertThat(solution.response())
                  .isEqualTo(ENGINE.evaluate(solution.network(), solution.parameters()));
            });
    assertThat(Evolv.of(SMALL).withThreads(3).withScalarKernel().search((done, all) -> {}))
        .isEqualTo(solutions);
    Network alone = Network.named("C+A+B+C");
    assertThat(
            Evolv.of(SMALL.with(Setting.NETWORKS, List.of(alone)).with(Setting.STARTS, 4))
                .search((done, all) -> {}))
        .isNotEmpty()
        .isEqualTo(
            solutions.stream().filter(s -> s.network().equals(alone) && s.start() <= 4).toList());
  }

  @Test
  void startsOutsideTheLeastCountFindTheirWayIn() {
    // With these rates and lifetimes every gene starts below one copy.
    Settings settings =
        SMALL
            .with(Setting.MIN_COUNT, 10.0)
            .with(Setting.THRESHOLD, 0.0)
            .with(Setting.START_A0, new Range(1e-4, 1e-4))
            .with(Setting.START_A, new Range(1e-4, 2e-4))
            .with(Setting.START_R, new Range(1e-3, 1e-2));
    assertThat(Evolv.of(settings).search((done, all) -> {}))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            solution -> assertThat(solution.response().minCount()).isGreaterThanOrEqualTo(10));
  }

  @Test
  void monitorSeesEveryStartAndCanCancel() {
    List<Integer> seen = new ArrayList<>();
    Evolv.of(SMALL.with(Setting.BUDGET, 20)).search((done, all) -> seen.add(all - done));
    assertThat(seen).hasSize(24).startsWith(23).endsWith(0);
    assertThatThrownBy(
            () ->
                Evolv.of(SMALL)
                    .search(
                        new Monitor() {
                          @Override
                          public void progress(int finishedStarts, int totalStarts) {}

                          @Override
                          public boolean isCancelled() {
                            return true;
                          }
                        }))
        .isInstanceOf(CancellationException.class);
  }
}
