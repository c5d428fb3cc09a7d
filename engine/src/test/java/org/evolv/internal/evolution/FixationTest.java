package org.evolv.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixationTest {
  /** The closed form, by mpmath with 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 0.8",
    "2, -1, 0.2",
    "100, 0.01, 0.018356394008854436",
    "100, -0.01, 0.004653159930009713",
    "100, 1e-12, 0.010000000000686215",
    "100, -3, 1.518249515014817e-179",
    "1000, 30, 1.0",
    "1000000000, 1e-9, 1.8483924802119795e-09",
    "1000000000, -1e-9, 4.620981206935989e-10",
    "1000000000, -4e-7, 8.316087251680676e-248",
    "1000000000, 0.5, 0.5",
    "1000000000, 1e-18, 1.0000000006931472e-09"
  })
  void theProbabilityIsKimuras(int population, double gain, double right) {
    assertThat(new Fixation(population).probability(gain))
        .isCloseTo(right, withinPercentage(1e-10));
  }

  @Test
  void theLimitsAreExact() {
    Fixation billion = new Fixation(1_000_000_000);
    assertThat(billion.probability(0)).isEqualTo(1e-9);
    assertThat(billion.probability(-1)).isZero();
    assertThat(billion.probability(-1e300)).isZero();
    assertThat(billion.probability(Double.POSITIVE_INFINITY)).isEqualTo(1);
    assertThat(new Fixation(1).probability(-1e300)).isEqualTo(1);
  }

  @Property(seed = "41", tries = 3000)
  void theCheapBoundRefusesNoMutantThatTheProbabilityFixes(
      @ForAll @IntRange(max = 30) int doublings,
      @ForAll @DoubleRange(min = -12, max = 2) double decades,
      @ForAll boolean gains) {
    Fixation fixation = new Fixation(1 << doublings);
    double gain = Math.pow(10, decades) * (gains ? 1 : -1);
    double p = fixation.probability(gain);
    assertThat(p).isBetween(0.0, 1.0);
    assertThat(fixation.fixes(gain, p * (1 - 1e-9))).isEqualTo(p * (1 - 1e-9) < p);
    assertThat(fixation.fixes(gain, p)).isFalse();
  }
}
