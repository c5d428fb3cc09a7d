package org.evolv.internal.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.simd.Kernel;

class CascadeSolverTest {
  /** With every gain within ±0.95 the cascade is stable, whatever its rates. */
  @Property(seed = "25", tries = 200)
  void theClosedFormAgreesWithADenseSolveAndItsTwin(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int loopLength) {
    Random random = new Random(seed);
    double[] rates = random.doubles(4, -3, 3).map(Math::exp).toArray();
    Cascade cascade = new Cascade();
    cascade.loopLength = loopLength;
    cascade.setRates(rates[0], rates[1], rates[2], rates[3]);
    CascadeLanes lanes = new CascadeLanes();
    for (int stage = 0; stage < 4; stage++) {
      Arrays.setAll(lanes.levels[stage], lane -> random.nextDouble(0.1, 100));
      Arrays.setAll(lanes.slopes[stage], lane -> random.nextDouble(-0.95, 0.95));
    }
    CascadeSolver.of(Kernel.scalar()).solve(cascade, lanes);
    double[] scalar = lanes.variance.clone();
    Arrays.fill(lanes.variance, 0);
    CascadeSolver.of(Kernel.fastest()).solve(cascade, lanes);
    assertThat(lanes.variance).isEqualTo(scalar);
    double[] jacobian = new double[16];
    double[] noise = new double[16];
    for (int lane = 0; lane < CascadeLanes.LANES; lane++) {
      cascade.equation(lanes, lane, jacobian, noise);
      assertThat(scalar[lane])
          .isCloseTo(Dense.lyapunov(4, jacobian, noise)[15], withinPercentage(1e-8));
    }
  }
}
