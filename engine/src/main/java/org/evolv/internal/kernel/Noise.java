package org.evolv.internal.kernel;

import java.util.Arrays;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;

/**
 * The linear noise approximation at a circuit's steady states, by the solver that was asked for.
 */
final class Noise {
  /**
   * Below this gain, 1 + L / 8 has lost three digits, and the damping is computed from its parts.
   */
  private static final double NEAR_OSCILLATION = -7.99;

  private final Lanes lanes;
  private final boolean general;
  private final BartelsStewart solver = new BartelsStewart();
  private final double[] jacobian = new double[16];
  private final double[] diffusion = new double[16];

  /** The 4×4 covariance from the last call of {@link #solve}. */
  final double[] covariance = new double[16];

  Noise(Lanes lanes, Lyapunov method) {
    this.lanes = lanes;
    general = method == Lyapunov.BARTELS_STEWART;
  }

  /**
   * Sets a branch's variances. Where Bartels–Stewart declines, on a fold, the closed form stands.
   */
  void variance(Circuit circuit, Branch branch) {
    lanes.variance(circuit, branch);
    for (int input = 0; general && input < Input.COUNT; input++) {
      if (solve(circuit, branch, input) != BartelsStewart.Outcome.UNSOLVABLE) {
        branch.variance[input] = covariance[15];
      }
    }
  }

  /** Fills in both branches from their levels of A, even within rounding of losing stability. */
  void complete(Circuit circuit) {
    complete(circuit, circuit.first);
    if (circuit.channel.bistable != 0) {
      complete(circuit, circuit.second);
    }
  }

  private void complete(Circuit circuit, Branch branch) {
    circuit.propagate(lanes, branch);
    for (int input = 0; input < Input.COUNT; input++) {
      double gain = branch.gain(circuit.loopLength, input);
      if (gain > 1 - 0x1p-49) {
        branch.slopeA[input] *= (1 - 0x1p-49) / gain;
      }
    }
    variance(circuit, branch);
    for (int input = 0; input < Input.COUNT; input++) {
      if (branch.gain(circuit.loopLength, input) < NEAR_OSCILLATION) {
        branch.variance[input] =
            ScalarNoise.threeGeneLoop(circuit, branch, input, damping(circuit, branch, input));
      }
    }
  }

  /**
   * Returns 1 + wL as (1 − 8w) + 8w (1 − |L| / 8), both of which are sums of positive terms. The
   * first is Σ R_k (R_i − R_j)² / Π (R_i + R_j). In the second |L| / 8 is the product of the genes'
   * elasticities over 2, each (1 − lowest / y) / (1 + v), with v = k x² in an activated gene and
   * its inverse in a repressed one.
   */
  private static double damping(Circuit circuit, Branch branch, int input) {
    double spread = 0;
    double sums = 1;
    double shortfall = 0;
    for (int j = 0; j < 3; j++) {
      double next = circuit.decay[(j + 1) % 3];
      double last = circuit.decay[(j + 2) % 3];
      spread += circuit.decay[j] * (next - last) * (next - last);
      sums *= next + last;
      Hill gene = circuit.loop[j];
      double x = branch.levels[j][input];
      double u = gene.affinity[input] * x * x;
      double saturated = (gene.swing > 0 ? u : 1) / (1 + u);
      double basal = gene.lowest() / gene.level(input, x);
      shortfall += (1 - shortfall) * (saturated + (1 - saturated) * basal);
    }
    return spread / sums + (1 - spread / sums) * shortfall;
  }

  /** Solves for one state's whole covariance. At a steady state D_jj = 2 R_j X_j. */
  BartelsStewart.Outcome solve(Circuit circuit, Branch branch, int input) {
    Arrays.fill(jacobian, 0);
    for (int j = 0; j < 4; j++) {
      int regulator = j == 0 ? circuit.loopLength - 1 : j - 1;
      double coupling = branch.slopes[j][input];
      jacobian[4 * j + regulator] = circuit.decay[j] * coupling;
      jacobian[5 * j] = circuit.decay[j] * (regulator == j ? coupling - 1 : -1);
      diffusion[5 * j] = 2 * circuit.decay[j] * branch.levels[j][input];
    }
    return solver.solve(4, jacobian, diffusion, covariance);
  }
}
