package org.evolv.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.Reference;
import org.evolv.internal.literal.Dense;
import org.evolv.model.Input;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BartelsStewartTest {
  private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  private final BartelsStewart solver = new BartelsStewart();
  private final double[] x = new double[16];

  @Test
  void aDecayRateOf1eMinus17GivesAVarianceOf5e16() {
    double[] jacobian = {-1, 0, 0, 0, 0, -1e-17, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1};
    assertThat(solver.solve(4, jacobian, IDENTITY, x)).isEqualTo(BartelsStewart.Outcome.SOLVED);
    assertThat(x[5]).isCloseTo(5e16, withinPercentage(1e-12));
    assertThat(x[0]).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void anUndampedOrGrowingOscillatorIsUnsolvable(double growth) {
    double[] jacobian = {growth, 1, 0, 0, -1, growth, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1};
    assertThat(solver.solve(4, jacobian, IDENTITY, x)).isEqualTo(BartelsStewart.Outcome.UNSOLVABLE);
    assertThat(x[0]).isNaN();
  }

  /** J = S − B Bᵀ − I with S antisymmetric is stable, and usually has complex eigenvalues. */
  @Property(seed = "5", tries = 500)
  void schurFormAgreesWithADenseSolve(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
    Random random = new Random(seed);
    double[] s = random.doubles(16, -5, 5).toArray();
    double[] b = random.doubles(16, -1, 1).toArray();
    double[] jacobian = new double[n * n];
    double[] noise = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int m = 0; m < 4; m++) {
          noise[i * n + k] += b[4 * i + m] * b[4 * k + m];
        }
        jacobian[i * n + k] = s[4 * i + k] - s[4 * k + i] - noise[i * n + k] - (i == k ? 1 : 0);
      }
    }
    assertThat(solver.solve(n, jacobian, noise, x)).isEqualTo(BartelsStewart.Outcome.SOLVED);
    assertThat(Arrays.copyOf(x, n * n))
        .containsExactly(Dense.lyapunov(n, jacobian, noise), within(1e-12));
  }

  /**
   * The model's results alone would not show it, since the closed form stands in where this
   * declines.
   */
  @Test
  void everyReferenceStateIsSolvedAndMatchesTheClosedForm() {
    Evaluator evaluator = new Evaluator(Kernel.scalar(), Settings.defaults());
    for (Reference row : Reference.read("responses.csv")) {
      Response response = evaluator.respond(row.network(), row.parameters());
      evaluator.information(row.network(), row.parameters().toArray());
      for (Input input : Input.all()) {
        for (int mode = 0; mode < response.states(input).size(); mode++) {
          evaluator.covariance(input, mode, x);
          assertThat(x[15])
              .as("%s", row)
              .isCloseTo(response.states(input).get(mode).variance(), withinPercentage(1e-5));
        }
      }
    }
  }
}
