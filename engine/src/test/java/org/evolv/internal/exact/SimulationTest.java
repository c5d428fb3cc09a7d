package org.evolv.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.Reference;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Precision;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.ExactResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class SimulationTest {
  private static Response approximate(Network network, Parameters point) {
    return Evolv.of(Settings.defaults()).evaluate(network, point);
  }

  private static ExactResponse simulate(
      Network network, Parameters point, double error, long events, int threads) {
    return Evolv.of(Settings.defaults())
        .withThreads(threads)
        .simulate(ParameterSet.of(network, point.toArray()), new Precision(error, events));
  }

  @Test
  void agreesWithTheMasterEquationWithinItsError() {
    for (Reference row : Reference.read("exact.csv")) {
      ExactResponse exact = simulate(row.network(), row.parameters(), 0.002, 1_000_000_000, 2);
      assertThat(exact.status()).isEqualTo(ExactResponse.Status.CONVERGED);
      assertThat(exact.error()).isBetween(1e-4, 0.002);
      assertThat(exact.information())
          .isCloseTo(row.number("exact_information"), within(3.5 * exact.error()));
      for (int i = 0; i < 8; i++) {
        assertThat(exact.means().get(i))
            .isCloseTo(row.number("exact_mean_" + (i + 1)), withinPercentage(3));
        assertThat(exact.variances().get(i))
            .isCloseTo(row.number("exact_variance_" + (i + 1)), withinPercentage(5));
      }
    }
  }

  @Test
  void anUnregulatedReporterIsPoissonAndCarriesNothing() {
    ExactResponse exact =
        simulate(
            Network.named("C-A-B-C"),
            Parameters.of(4e-4, 0.01, 0.01, 0.01, 8e-3, 3, 3, 3, 1e18, 1e-3, 1e-3, 1e-3, 2, 2, 2),
            0.01,
            100_000_000,
            2);
    assertThat(exact.information()).isCloseTo(0, within(1e-6));
    assertThat(Stream.concat(exact.means().stream(), exact.variances().stream()))
        .allSatisfy(x -> assertThat(x).isCloseTo(21, within(1e-6)));
  }

  @Test
  void atHighCountsTheApproximationHolds() {
    Network network = Network.named("A-A-B-C");
    Parameters point =
        Parameters.of(
            0.02, 0.2, 0.2, 0.2, 0.2, 200, 200, 200, 200, 4e-4, 4e-4, 4e-4, 1.5, 1.3, 1.2);
    ExactResponse exact = simulate(network, point, 0.01, 1_000_000_000, 2);
    Response response = approximate(network, point);
    assertThat(exact.status()).isEqualTo(ExactResponse.Status.CONVERGED);
    assertThat(exact.information()).isCloseTo(response.information(), within(3.5 * exact.error()));
    Input.all()
        .forEach(
            input ->
                assertThat(exact.means().get(input.number() - 1))
                    .isCloseTo(response.mean(input), withinPercentage(1.5)));
  }

  @Test
  void aSwitchThatRarelyFlipsIsNotPassedOffAsConverged() {
    Parameters point =
        Parameters.of(1e-3, 0.2, 0.2, 0.2, 0.1, 30, 30, 30, 30, 1e-3, 1e-3, 1e-3, 1.1, 1.1, 1.1);
    assertThat(approximate(Network.named("B-A-B-C"), point).bistableStates()).isEqualTo(8);
    assertThat(simulate(Network.named("B-A-B-C"), point, 0.01, 20_000_000, 2).status())
        .isEqualTo(ExactResponse.Status.UNMIXED);
  }

  /**
   * B has a tenth of a copy, which the rate equations square and a cell does not. So the equations
   * have A off alone, where cells also keep about 240 copies of it for thousands of lifetimes.
   * Those cells have about half the reporter, so no seed may miss them.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aBasinThatOnlyNoiseMakesIsNotMissed(long seed) {
    Network network = Network.named("B+A+B+C");
    Parameters point = Parameters.of(1e-12, 5, 0.1, 0.1, 0.01, 1, 30, 1, 5, 1e-3, 1, 1e-3, 1, 1, 1);
    for (ParameterSet form :
        List.of(ParameterSet.of(network, point.toArray()), Circuits.written(network, point))) {
      Evolv engine = Evolv.of(Settings.defaults().with(Setting.SEED, seed));
      assertThat(engine.evaluate(form).bistableStates()).isZero();
      assertThat(engine.simulate(form, new Precision(0.01, 20_000_000)).status())
          .isEqualTo(ExactResponse.Status.UNMIXED);
    }
  }

  @Test
  void aStiffSystemIsNotPassedOffAsConvergedAndKeepsItsBudget() {
    Parameters point =
        Parameters.of(1e-9, 1e3, 1e-8, 0.01, 0.01, 3, 3, 3, 3, 100, 1e-9, 1e-3, 2, 2, 2);
    ExactResponse exact = simulate(Network.named("A-A-B-C"), point, 0.01, 5_000_000, 2);
    assertThat(exact.status()).isEqualTo(ExactResponse.Status.UNMIXED);
    assertThat(exact.events()).isLessThan(5_500_000);
  }

  @Test
  void resultDoesNotDependOnTheThreads() {
    Reference row = Reference.read("exact.csv").get(0);
    assertThat(simulate(row.network(), row.parameters(), 0.01, 10_000_000, 1))
        .isEqualTo(simulate(row.network(), row.parameters(), 0.01, 10_000_000, 3));
  }
}
