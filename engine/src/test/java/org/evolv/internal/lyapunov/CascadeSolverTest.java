package org.evolv.internal.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.simd.Kernel;

class CascadeSolverTest {
  private static final int STATES = 3;

  /** With every gain within ±0.95 the cascade is stable, whatever its rates. */
  @Property(seed = "25", tries = 200)
  void theClosedFormAgreesWithADenseSolveAndItsTwin(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int loopLength) {
    Random random = new Random(seed);
    Cascade scalar = new Cascade(loopLength, STATES);
    for (int at = 0; at < Cascade.STAGES * Cascade.LANES; at++) {
      scalar.rows[Cascade.RATES + at] = Math.exp(random.nextDouble(-3, 3));
      for (int state = 0; state < scalar.span; state += Cascade.STATE) {
        scalar.rows[Cascade.LEVELS + state + at] = random.nextDouble(0.1, 100);
        scalar.rows[Cascade.SLOPES + state + at] = random.nextDouble(-0.95, 0.95);
      }
    }
    Cascade fastest = new Cascade(loopLength, STATES);
    System.arraycopy(scalar.rows, 0, fastest.rows, 0, scalar.rows.length);
    solve(Kernel.scalar(), scalar);
    solve(Kernel.fastest(), fastest);
    assertThat(fastest.rows).isEqualTo(scalar.rows);
    double[] jacobian = new double[16];
    double[] noise = new double[16];
    for (int lane = 0; lane < Cascade.LANES; lane++) {
      // Only the first state can be read as an equation, so the lanes take turns to bring one
      // there.
      for (int row = Cascade.LEVELS + lane; row <= Cascade.FELT + lane; row += Cascade.LANES) {
        scalar.rows[row] = fastest.rows[row + lane % STATES * Cascade.STATE];
      }
      scalar.equation(lane, jacobian, noise);
      double slope = scalar.get(Cascade.SLOPES, 3, lane);
      assertThat(
              slope * slope * scalar.rows[Cascade.FELT + lane]
                  + scalar.get(Cascade.LEVELS, 3, lane))
          .isCloseTo(Dense.lyapunov(4, jacobian, noise)[15], withinPercentage(1e-8));
    }
  }

  private static void solve(Kernel kernel, Cascade cascade) {
    CascadeSolver.of(kernel).share(cascade, -1);
    CascadeSolver.of(kernel).solve(cascade, -1);
  }
}
