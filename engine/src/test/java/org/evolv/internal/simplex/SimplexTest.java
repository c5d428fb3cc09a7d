package org.evolv.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.simd.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexTest {
  private static final int LANE = 9;

  private final Simplexes simplex = new Simplexes(Kernel.fastest(), LANE + 1, 2, 400, 1e-4, 1e-4);

  /** Returns whether it converged. */
  private boolean minimize(DoubleBinaryOperator f, double... start) {
    simplex.begin(LANE, start);
    double[] results = new double[Simplexes.LANES];
    do {
      results[LANE] = f.applyAsDouble(simplex.trials[LANE][0], simplex.trials[LANE][1]);
    } while (simplex.tell(results) == 0);
    return simplex.hasConverged(LANE);
  }

  /** The counts are those in MATLAB's documentation of fminsearch. */
  @Test
  void rosenbrockTakes85IterationsAnd159Evaluations() {
    assertThat(minimize((x, y) -> 100 * (y - x * x) * (y - x * x) + (1 - x) * (1 - x), -1.2, 1))
        .isTrue();
    assertThat(simplex.iterations(LANE)).isEqualTo(85);
    assertThat(simplex.evaluations(LANE)).isEqualTo(159);
    assertThat(Arrays.copyOf(simplex.best(LANE), 2))
        .containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aVertexWithoutAValueRanksWorstAndTheSimplexGoesOn(double outside) {
    assertThat(minimize((x, y) -> x > 1.01 ? outside : x * x + (y - 2) * (y - 2), 1, 1)).isTrue();
    assertThat(Arrays.copyOf(simplex.best(LANE), 2))
        .containsExactly(new double[] {0, 2}, within(1e-3));
  }

  @Test
  void aStartOnTheEdgeOfTheDomainDoesNotPassAsConverged() {
    boolean converged =
        minimize((x, y) -> x > 1 || y > 1 ? Double.POSITIVE_INFINITY : x * x + y * y, 1, 1);
    assertThat(!converged || simplex.bestValue(LANE) < 1e-6)
        .as("converged at %s", simplex.bestValue(LANE))
        .isTrue();
    assertThat(minimize((x, y) -> Double.POSITIVE_INFINITY, 1, 1)).isFalse();
  }

  /** Rounded values tie often, and the lanes begin, shrink and stop at different times. */
  @Property(seed = "24", tries = 40)
  void eachLaneTakesTheStepsOfTheScalarTwinAlone(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll @IntRange(min = 1, max = 32) int lanes) {
    Random random = new Random(seed);
    Simplexes together = new Simplexes(Kernel.fastest(), lanes, n, 150, 1e-2, 1e-2);
    Simplexes[] alone = new Simplexes[lanes];
    double[] results = new double[Simplexes.LANES];
    for (int step = 0; step < 400; step++) {
      int expected = 0;
      for (int lane = 0; lane < lanes; lane++) {
        if (alone[lane] == null && random.nextInt(10) == 0) {
          double[] start = random.doubles(n, -3, 3).toArray();
          alone[lane] = new Simplexes(Kernel.scalar(), 1, n, 150, 1e-2, 1e-2);
          alone[lane].begin(0, start);
          together.begin(lane, start);
        }
        results[lane] = random.nextDouble(-9, 9);
        if (alone[lane] != null) {
          double[] trial = alone[lane].trials[0];
          assertThat(Arrays.equals(together.trials[lane], trial))
              .as("lane %d at step %d", lane, step)
              .isTrue();
          double value = Arrays.stream(trial).map(Math::abs).sum();
          results[lane] =
              trial[0] > 2.9 ? Double.NaN : lane % 2 == 0 ? value : Math.rint(8 * value);
          expected |= alone[lane].tell(new double[] {results[lane]}) << lane;
        }
      }
      assertThat(together.tell(results)).isEqualTo(expected);
      for (int rest = expected; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        assertThat(together.best(lane)).isEqualTo(alone[lane].best(0));
        assertThat(together.hasConverged(lane)).isEqualTo(alone[lane].hasConverged(0));
        alone[lane] = null;
      }
    }
  }

  @Test
  void aSlopeWithoutEndStopsAtTheBudget() {
    assertThat(minimize((x, y) -> x + y, 1, 1)).isFalse();
    assertThat(simplex.evaluations(LANE)).isBetween(400, 403);
  }
}
