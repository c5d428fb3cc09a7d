package org.evolv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evolv.Evolv;
import org.evolv.Reference;
import org.evolv.circuit.Circuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation")
class ModelTest {
  @ParameterizedTest
  @CsvSource({
    "0, A-A-B-C, 1, -1",
    "1, A-A-B+C, 1, -1",
    "5, A+A-B+C, 1, 1",
    "8, B-A-B-C, 2, 1",
    "10, B-A+B-C, 2, -1",
    "16, C-A-B-C, 3, -1",
    "17, C-A-B+C, 3, 1",
    "23, C+A+B+C, 3, 1"
  })
  void networksFollowTheCanonicalOrder(int index, String name, int length, int sign) {
    assertThat(Network.named(name))
        .extracting(Network::index, Network::loopLength, Network::loopSign)
        .containsExactly(index, length, sign);
  }

  @Test
  void inputsCountInBinary() {
    assertThat(Input.all().stream().filter(input -> input.induces(Gene.A)))
        .extracting(Input::number)
        .containsExactly(5, 6, 7, 8);
    assertThat(Input.all().stream().filter(input -> input.induces(Gene.C)))
        .extracting(Input::number)
        .containsExactly(2, 4, 6, 8);
  }

  @Test
  void everyNetworkHas48DirectFunctions() {
    for (Network network : Network.all()) {
      assertThat(network.directFunctions()).hasSize(48).doesNotHaveDuplicates();
    }
  }

  @Test
  void theOptimaPerformDirectFunctions() {
    Evolv engine = Evolv.of(Settings.defaults());
    for (Reference row : Reference.optima()) {
      ParameterSet point = ParameterSet.of(row.network(), row.parameters().toArray());
      assertThat(row.network().directFunctions()).contains(engine.evaluate(point).ranks());
    }
  }

  @Test
  void aNetworksEdgesAreThoseThatItsNameSpells() {
    assertThat(Network.named("B+A-B+C").edges())
        .map(Edge::toString)
        .containsExactly("B -> A", "A -| B", "B -> C", "C -| G");
  }

  /** A's level settles at K, where the slope of a / (R (1 + (A / K)²)) is −a / (2 R K). */
  @Test
  void aStateOfThePapersNetworksHasItsLoopGainAndOneOfACircuitHasNone() {
    Evolv engine = Evolv.of(Settings.defaults());
    ParameterSet point =
        ParameterSet.of(
            Network.named("A-A-B-C"), 1e-15, 2, 1, 1, 1, 10, 10, 10, 10, 0.1, 0.1, 0.1, 2, 2, 2);
    Behaviour found = engine.evaluate(point);
    assertThat(found.modes().get(0).get(0).loopGain()).isCloseTo(-1, within(1e-9));
    assertThat(found.loopGain())
        .isEqualTo(found.modes().get(7).get(0).loopGain())
        .isGreaterThan(-1);

    Circuit pair = Circuit.named("pair").represses("A", "G").reporter("G").inducers("A").build();
    assertThat(engine.evaluate(ParameterSet.midRange(pair, Settings.defaults())).loopGain())
        .isNaN();
  }

  /** In the repressilator inducing B lowers G, and inducing A or C raises it. Worked by hand. */
  @Test
  void tiedMeansFollowTheCubeAndThenTheInputsNumbers() {
    assertThat(RankFunction.of(Network.named("C-A-B-C"), new double[8]))
        .hasToString("2 4 1 3 6 8 5 7");
  }

  @Test
  void functionRanksTheOraclesMeans() {
    for (Reference row : Reference.optima()) {
      double[] means =
          IntStream.rangeClosed(1, 8).mapToDouble(i -> row.number("mean_" + i)).toArray();
      if (Arrays.stream(means).distinct().count() == 8) {
        assertThat(RankFunction.of(row.network(), means).toArray())
            .containsExactly(
                Arrays.stream(means)
                    .mapToInt(
                        mean -> (int) Arrays.stream(means).filter(other -> other <= mean).count())
                    .toArray());
      }
    }
  }

  @Test
  void valuesAreCheckedWhereTheyAreMade() {
    assertThatThrownBy(() -> RankFunction.parse("1 1 2 3 4 5 6 7"))
        .hasMessageContaining("not a permutation");
    assertThatThrownBy(() -> Parameters.check(12, 0.9))
        .hasMessageStartingWith("sA must lie between 1 and");
    assertThatThrownBy(() -> Parameters.check(0, Double.NaN)).hasMessageStartingWith("a0 must lie");
    assertThatThrownBy(() -> Network.named("D-A-B-C")).hasMessageContaining("not a network");
    assertThatThrownBy(() -> Settings.defaults().with(Setting.STARTS, 0))
        .hasMessageStartingWith("starts must be");
  }
}
