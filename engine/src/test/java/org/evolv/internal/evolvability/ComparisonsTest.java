package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Score;
import org.evolv.model.Settings;
import org.evolv.results.Difference;
import org.evolv.results.Evolvability;
import org.evolv.results.FeatureEffect;
import org.evolv.results.NullDistribution;
import org.evolv.results.PairDensity;
import org.evolv.results.Subsampling;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
  private static Evolvability measured(double e) {
    return new Evolvability(
        new Score(9, 9, OptionalDouble.empty(), OptionalDouble.of(e), false),
        0.01,
        new Subsampling(List.of(), 0, 0, 0),
        Map.of(),
        0,
        new NullDistribution(),
        new NullDistribution(),
        new PairDensity(1, List.of()));
  }

  @Test
  void topologyTestsFindAPlantedFeatureAndNoOtherSign() {
    Random random = new Random(11);
    List<FeatureEffect> tests =
        new Comparisons(
                Network.all().stream()
                    .map(n -> new ChainProblem(n, Kernel.scalar(), Settings.defaults()))
                    .toList(),
                Network.all().stream()
                    .map(
                        n ->
                            measured((n.name().contains("+B") ? 1 : 0) + 0.1 * random.nextDouble()))
                    .toList())
            .features();
    assertThat(tests).hasSize(10);
    // Two of the 2,704,156 ways to split 24 ranks in halves are this extreme.
    assertThat(tests.get(1).p()).isCloseTo(2 / 2_704_156.0, withinPercentage(1e-6));
    assertThat(tests.get(1).bonferroni()).isCloseTo(20 / 2_704_156.0, withinPercentage(1e-6));
    assertThat(tests.get(4).bonferroni()).isEqualTo(1);
    assertThat(List.of(tests.get(0), tests.get(2), tests.get(4)))
        .allSatisfy(test -> assertThat(test.p()).isGreaterThan(0.05));
  }

  /** A gap of 1.96 combined errors has a p of 0.05, and three networks make three pairs. */
  @Test
  void differencesAreZTestsFromTheHighestDown() {
    double gap = 1.959964 * Math.hypot(0.01, 0.01);
    List<Difference> differences =
        new Comparisons(
                Stream.of(0, 1, 2)
                    .map(
                        n -> new ChainProblem(new Network(n), Kernel.scalar(), Settings.defaults()))
                    .toList(),
                List.of(measured(0.5), measured(0.1), measured(0.5 + gap)))
            .differences(k -> true);
    assertThat(differences)
        .extracting(each -> each.higher() + " " + each.lower())
        .containsExactly("A-A+B-C A-A-B-C", "A-A+B-C A-A-B+C", "A-A-B-C A-A-B+C");
    assertThat(differences.get(0).bonferroni()).isCloseTo(0.15, within(1e-6));
  }
}
