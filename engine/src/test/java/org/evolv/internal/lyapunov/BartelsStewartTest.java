package org.evolv.internal.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.literal.Dense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BartelsStewartTest {
  private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  private final BartelsStewart solver = new BartelsStewart(4);
  private final double[] x = new double[16];

  @Test
  void aDecayRateOf1eMinus17GivesAVarianceOf5e16() {
    double[] jacobian = {-1, 0, 0, 0, 0, -1e-17, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1};
    assertThat(solver.solve(jacobian, IDENTITY, x)).isEqualTo(BartelsStewart.Outcome.SOLVED);
    assertThat(x[5]).isCloseTo(5e16, withinPercentage(1e-12));
    assertThat(x[0]).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void anUndampedOrGrowingOscillatorIsUnsolvable(double growth) {
    double[] jacobian = {growth, 1, 0, 0, -1, growth, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1};
    assertThat(solver.solve(jacobian, IDENTITY, x)).isEqualTo(BartelsStewart.Outcome.UNSOLVABLE);
    assertThat(x[0]).isNaN();
  }

  /** J = S − B Bᵀ − I with S antisymmetric is stable, and usually has complex eigenvalues. */
  @Property(seed = "5", tries = 200)
  void schurFormAgreesWithADenseSolve(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int n) {
    Random random = new Random(seed);
    double[] s = random.doubles((long) n * n, -5, 5).toArray();
    double[] b = random.doubles((long) n * n, -1, 1).toArray();
    double[] jacobian = new double[n * n];
    double[] noise = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int m = 0; m < n; m++) {
          noise[i * n + k] += b[n * i + m] * b[n * k + m];
        }
        jacobian[i * n + k] = s[n * i + k] - s[n * k + i] - noise[i * n + k] - (i == k ? 1 : 0);
      }
    }
    double[] solution = new double[n * n];
    assertThat(new BartelsStewart(n).solve(jacobian, noise, solution))
        .isEqualTo(BartelsStewart.Outcome.SOLVED);
    assertThat(solution).containsExactly(Dense.lyapunov(n, jacobian, noise), within(1e-12));
  }
}
