package org.evolv.internal.chain;

import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeLanes;
import org.evolv.internal.lyapunov.CascadeSolver;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;
import org.jspecify.annotations.Nullable;

/** The linear noise approximation at a point's steady states, by the solver that was asked for. */
final class Noise {
  /**
   * Below this gain, 1 + L / 8 has lost three digits, and the damping is computed from its parts.
   */
  private static final double NEAR_OSCILLATION = -7.99;

  private static final int ENTRIES = Cascade.STAGES * Cascade.STAGES;

  private final Regulation regulation;
  private final CascadeSolver closedForm;
  private final boolean general;

  /**
   * Most workspaces never need the general solver, and one is made for each point that is asked.
   */
  private @Nullable BartelsStewart bartelsStewart;

  private final double[] jacobian = new double[ENTRIES];
  private final double[] diffusion = new double[ENTRIES];
  private final double[] covariance = new double[ENTRIES];

  Noise(Kernel kernel, Lyapunov method) {
    regulation = Regulation.of(kernel);
    closedForm = CascadeSolver.of(kernel);
    general = method == Lyapunov.BARTELS_STEWART;
  }

  /**
   * Sets a branch's variances. Where Bartels–Stewart declines, on a fold, the closed form stands.
   */
  void variance(Workspace point, CascadeLanes branch) {
    closedForm.solve(point.cascade, branch);
    for (int input = 0; general && input < Input.COUNT; input++) {
      if (solve(point, branch, input, covariance)) {
        branch.variance[input] = covariance[ENTRIES - 1];
      }
    }
  }

  /** Fills in both branches from their levels of A, even within rounding of losing stability. */
  void complete(Workspace point) {
    complete(point, point.first);
    if (point.bistable != 0) {
      complete(point, point.second);
    }
  }

  private void complete(Workspace point, CascadeLanes branch) {
    point.propagate(regulation, branch);
    for (int input = 0; input < Input.COUNT; input++) {
      double gain = branch.gain(point.loopLength, input);
      if (gain > 1 - 0x1p-49) {
        branch.slopeA[input] *= (1 - 0x1p-49) / gain;
      }
    }
    variance(point, branch);
    for (int input = 0; input < Input.COUNT; input++) {
      if (branch.gain(point.loopLength, input) < NEAR_OSCILLATION) {
        branch.variance[input] =
            point.cascade.varianceAtDamping(branch, input, damping(point, branch, input));
      }
    }
  }

  /**
   * Returns 1 + wL as (1 − 8w) + 8w (1 − |L| / 8), both of which are sums of positive terms. The
   * first is Σ R_k (R_i − R_j)² / Π (R_i + R_j). In the second |L| / 8 is the product of the genes'
   * elasticities over 2, each (1 − lowest / y) / (1 + v), with v = k x² in an activated gene and
   * its inverse in a repressed one.
   */
  private static double damping(Workspace point, CascadeLanes branch, int input) {
    double spread = 0;
    double sums = 1;
    double shortfall = 0;
    for (int j = 0; j < 3; j++) {
      double next = point.cascade.rates[(j + 1) % 3];
      double last = point.cascade.rates[(j + 2) % 3];
      spread += point.cascade.rates[j] * (next - last) * (next - last);
      sums *= next + last;
      Hill gene = point.loop[j];
      double x = branch.levels[j][input];
      double u = gene.affinity[input] * x * x;
      double saturated = (gene.swing > 0 ? u : 1) / (1 + u);
      double basal = gene.lowest() / gene.level(input, x);
      shortfall += (1 - shortfall) * (saturated + (1 - saturated) * basal);
    }
    return spread / sums + (1 - spread / sums) * shortfall;
  }

  /** Writes one state's whole covariance by Bartels–Stewart, and returns false if that declines. */
  boolean solve(Workspace point, CascadeLanes branch, int input, double[] result) {
    if (bartelsStewart == null) {
      bartelsStewart = new BartelsStewart(Cascade.STAGES);
    }
    point.cascade.equation(branch, input, jacobian, diffusion);
    return bartelsStewart.solve(jacobian, diffusion, result) != BartelsStewart.Outcome.UNSOLVABLE;
  }
}
