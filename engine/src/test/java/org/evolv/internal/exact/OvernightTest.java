package org.evolv.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.Reference;
import org.evolv.circuit.Circuit;
import org.evolv.model.Behaviour;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.ExactResponse;
import org.evolv.results.Spread;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class OvernightTest {
  private static final Evolv ENGINE = Evolv.of(Settings.defaults());
  private static final Circuit SWITCH = Circuits.of("A->A^4", "A", "A", "");

  /** These cells forget their start within a few lifetimes. */
  @Test
  void overSeedsItHasTheMasterEquationsMeanAndItsOwnError() {
    for (Reference row : Reference.read("exact.csv")) {
      ParameterSet point = ParameterSet.of(row.network(), row.parameters().toArray());
      ExactResponse[] runs =
          LongStream.range(0, 24)
              .mapToObj(
                  seed -> Evolv.of(Settings.defaults().with(Setting.SEED, seed)).overnight(point))
              .toArray(ExactResponse[]::new);
      Spread bits = Spread.of(Stream.of(runs).mapToDouble(ExactResponse::information).toArray());
      assertThat(bits.mean())
          .isCloseTo(
              row.number("exact_information"), within(3.5 * bits.deviation() / Math.sqrt(24)));
      assertThat(Stream.of(runs).mapToDouble(ExactResponse::error).average().orElseThrow())
          .isCloseTo(bits.deviation(), withinPercentage(50));
      assertThat(runs[0].status()).isEqualTo(ExactResponse.Status.FINISHED);
      for (int i = 0; i < 8; i++) {
        assertThat(runs[0].means().get(i))
            .isCloseTo(row.number("exact_mean_" + (i + 1)), withinPercentage(10));
      }
    }
  }

  /** Half of the cells are on under one input and none under the other: H(1/4) − 1/2 bits. */
  @Test
  void aStateThatLastsKeepsItsShare() {
    ParameterSet point = ParameterSet.of(SWITCH, 8e-4, 0.08, 50, 100);
    assertThat(ENGINE.evaluate(point).modes().get(0)).hasSize(2);
    ExactResponse exact = ENGINE.overnight(point);
    assertThat(exact.information()).isCloseTo(0.3113, within(0.003));
    assertThat(exact.error()).isLessThan(0.004);
    assertThat(exact.means().get(0)).isCloseTo((2 + 201) / 2.0, withinPercentage(1));
  }

  /** The high state has four copies, and the low one never makes any. */
  @Test
  void aStateThatDoesNotLastIsLeft() {
    ParameterSet point = ParameterSet.of(SWITCH, 1e-12, 1.8e-3, 2.4, 100);
    Behaviour claimed = ENGINE.evaluate(point);
    assertThat(claimed.information()).isGreaterThan(0.3);
    assertThat(ENGINE.overnight(point).information()).isLessThan(0.05);
  }

  @Test
  void tooManyEventsOrCopiesGiveNoNumbers() {
    Circuit cascade = Circuits.of("A-|G", "G", "A", "");
    ExactResponse busy = ENGINE.overnight(ParameterSet.of(cascade, 1e-3, 100, 0.1, 10, 10, 2));
    assertThat(busy.status()).isEqualTo(ExactResponse.Status.TOO_MANY_EVENTS);
    assertThat(busy.information()).isNaN();
    assertThat(ENGINE.overnight(ParameterSet.of(cascade, 1e-3, 1, 0.1, 10, 1e-12, 2)).status())
        .isEqualTo(ExactResponse.Status.TOO_MANY_COPIES);
  }

  /** Each of 64 cells has 2 · 0.05 events a second, for 100,000 seconds. */
  @Test
  void itLastsFortyLifetimesOnAnyThreadsAndKernel() {
    ParameterSet point =
        ParameterSet.of(Circuits.of("A-|G", "G", "A", ""), 1e-18, 0.05, 0.1, 10, 5e-3, 2);
    ExactResponse exact = ENGINE.withThreads(3).overnight(point);
    assertThat((double) exact.events()).isCloseTo(64 * 0.1 * 1e5, withinPercentage(1));
    assertThat(ENGINE.withThreads(1).withScalarKernel().overnight(point)).isEqualTo(exact);
  }
}
