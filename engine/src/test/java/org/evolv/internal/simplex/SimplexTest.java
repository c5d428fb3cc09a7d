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
  private final Simplex simplex = new Simplex(Kernel.fastest(), 2, 400, 1e-4, 1e-4);

  private Simplex.Status minimize(DoubleBinaryOperator f, double... start) {
    simplex.begin(start);
    Simplex.Status status = Simplex.Status.RUNNING;
    while (status == Simplex.Status.RUNNING) {
      status = simplex.tell(f.applyAsDouble(simplex.trial()[0], simplex.trial()[1]));
    }
    return status;
  }

  /** The counts are those in MATLAB's documentation of fminsearch. */
  @Test
  void rosenbrockTakes85IterationsAnd159Evaluations() {
    assertThat(minimize((x, y) -> 100 * (y - x * x) * (y - x * x) + (1 - x) * (1 - x), -1.2, 1))
        .isEqualTo(Simplex.Status.CONVERGED);
    assertThat(simplex.iterations()).isEqualTo(85);
    assertThat(simplex.evaluations()).isEqualTo(159);
    assertThat(Arrays.copyOf(simplex.best(), 2)).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aVertexWithoutAValueRanksWorstAndTheSimplexGoesOn(double outside) {
    assertThat(minimize((x, y) -> x > 1.01 ? outside : x * x + (y - 2) * (y - 2), 1, 1))
        .isEqualTo(Simplex.Status.CONVERGED);
    assertThat(Arrays.copyOf(simplex.best(), 2)).containsExactly(new double[] {0, 2}, within(1e-3));
  }

  @Test
  void aStartOnTheEdgeOfTheDomainDoesNotPassAsConverged() {
    Simplex.Status status =
        minimize((x, y) -> x > 1 || y > 1 ? Double.POSITIVE_INFINITY : x * x + y * y, 1, 1);
    assertThat(status == Simplex.Status.BUDGET || simplex.bestValue() < 1e-6)
        .as("%s at %s", status, simplex.bestValue())
        .isTrue();
    assertThat(minimize((x, y) -> Double.POSITIVE_INFINITY, 1, 1)).isEqualTo(Simplex.Status.BUDGET);
  }

  @Property(seed = "24", tries = 30)
  void theTwinsTakeTheSameStepsInAnyDimension(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    Simplex vector = new Simplex(Kernel.fastest(), n, 1000, 0, 0);
    Simplex scalar = new Simplex(Kernel.scalar(), n, 1000, 0, 0);
    double[] start = new Random(seed).doubles(n, -3, 3).toArray();
    vector.begin(start);
    scalar.begin(start);
    for (int step = 0; step < 300; step++) {
      assertThat(vector.trial()).isEqualTo(scalar.trial());
      double value = Arrays.stream(scalar.trial()).map(Math::abs).sum();
      vector.tell(value);
      scalar.tell(value);
    }
  }

  @Test
  void aSlopeWithoutEndStopsAtTheBudget() {
    assertThat(minimize((x, y) -> x + y, 1, 1)).isEqualTo(Simplex.Status.BUDGET);
    assertThat(simplex.evaluations()).isBetween(400, 403);
  }
}
