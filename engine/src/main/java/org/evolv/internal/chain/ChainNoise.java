package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;
import org.jspecify.annotations.Nullable;

/**
 * The linear noise approximation at one lane's steady states, by the solver that was asked for, and
 * even within rounding of losing stability.
 */
final class ChainNoise {
  /**
   * Below this gain, 1 + L / 8 has lost three digits, and the damping is computed from its parts.
   */
  private static final double NEAR_OSCILLATION = -7.99;

  /** A root on a fold may have been rounded to the unstable side. */
  static final double MAX_GAIN = 1 - 0x1p-49;

  private static final int ENTRIES = STAGES * STAGES;

  private final Workspace points;
  private final Cascade cascade;
  private final boolean general;

  /** Most workspaces never need the general solver. */
  private @Nullable BartelsStewart bartelsStewart;

  private final double[] jacobian = new double[ENTRIES];
  private final double[] diffusion = new double[ENTRIES];
  private final double[] covariance = new double[ENTRIES];

  ChainNoise(Workspace points, Lyapunov method) {
    this.points = points;
    cascade = points.cascade;
    general = method == Lyapunov.BARTELS_STEWART;
  }

  /** Sets the reporter's modes from a lane's roots. */
  @SuppressWarnings("deprecation")
  void complete(int lane) {
    complete(lane, 0, general ? (1 << Input.COUNT) - 1 : completeOrdinary(lane));
    complete(lane, 1, points.bistable(lane));
  }

  /**
   * Completes all first states at once, and returns the inputs at which they are about to lose
   * stability.
   */
  @SuppressWarnings("deprecation")
  private int completeOrdinary(int lane) {
    ScalarRegulation.regulateLane(points, 0, lane);
    int marginal = 0;
    for (int input = 0; input != Input.COUNT; input += points.step) {
      int place = points.state(input) + lane;
      cascade.rows[LEVELS + place] = points.rows[points.root(0, input) + lane];
      double gain = cascade.gain(place);
      marginal |=
          gain < NEAR_OSCILLATION || gain > MAX_GAIN ? ((1 << points.step) - 1) << input : 0;
      cascade.solve(place);
    }
    ScalarRegulation.report(points, 0, lane, 0, Input.COUNT, Cascade.STATE);
    return marginal;
  }

  /** Where Bartels–Stewart declines, on a fold, the closed form stands. */
  private void complete(int lane, int branch, int inputs) {
    for (int rest = inputs; rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      if (points.beginsState(input) || general) {
        enter(lane, branch, input);
        if (cascade.gain(lane) < NEAR_OSCILLATION) {
          cascade.solveAtDamping(lane, damping(lane, input));
        } else {
          cascade.solve(lane);
        }
      }
      ScalarRegulation.report(points, branch, lane, input, input + 1, 0);
      if (general && cascade.gain(lane) >= NEAR_OSCILLATION && solve(lane, covariance)) {
        points.variance[branch][input * LANES + lane] = covariance[ENTRIES - 1];
      }
    }
  }

  /** Gives the states every gene's level in some solved lanes. */
  void keepLevels(int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      keepAllLevels(Integer.numberOfTrailingZeros(rest));
    }
  }

  @SuppressWarnings("deprecation")
  private void keepAllLevels(int lane) {
    for (int input = 0; input < Input.COUNT; input++) {
      for (int branch = points.bistable(lane) >> input & 1; branch >= 0; branch--) {
        enter(lane, branch, input);
        for (int gene = 0; gene < STAGES; gene++) {
          points.states.levels[gene].values[branch][input * LANES + lane] =
              cascade.get(LEVELS, gene, lane);
        }
      }
    }
  }

  /** Puts a state's levels and slopes into the lane of the cascade. */
  void enter(int lane, int branch, int input) {
    double root = points.rows[points.root(branch, input) + lane];
    cascade.rows[LEVELS + lane] = root;
    for (int gene = 1; gene <= STAGES; gene++) {
      ScalarRegulation.regulateOne(points, gene & (STAGES - 1), input, lane);
    }
    cascade.rows[LEVELS + lane] = root;
    double gain = cascade.gain(lane);
    if (gain > MAX_GAIN) {
      cascade.rows[SLOPES + lane] *= MAX_GAIN / gain;
    }
  }

  /**
   * Returns 1 + wL as (1 − 8w) + 8w (1 − |L| / 8), both of which are sums of positive terms. The
   * first is Σ R_k (R_i − R_j)² / Π (R_i + R_j). In the second |L| / 8 is the product of the genes'
   * elasticities over 2, each (1 − lowest / y) / (1 + v), with v = k x² in an activated gene and
   * its inverse in a repressed one.
   */
  private double damping(int lane, int input) {
    double[] rows = points.rows;
    double spread = 0;
    double sums = 1;
    double shortfall = 0;
    for (int j = 0; j < 3; j++) {
      double next = cascade.get(RATES, (j + 1) % 3, lane);
      double last = cascade.get(RATES, (j + 2) % 3, lane);
      spread += cascade.get(RATES, j, lane) * (next - last) * (next - last);
      sums *= next + last;
      int gene = points.hill(points.loopGene(j)) + lane;
      double k = rows[points.affinity(points.loopGene(j), input) + lane];
      double x = cascade.get(LEVELS, j, lane);
      double u = k * x * x;
      double saturated = (rows[gene + Hill.SWING] > 0 ? u : 1) / (1 + u);
      double basal =
          Hill.lowest(rows, gene)
              / Hill.level(rows[gene + Hill.BARE], rows[gene + Hill.BOUND], k, x);
      shortfall += (1 - shortfall) * (saturated + (1 - saturated) * basal);
    }
    return spread / sums + (1 - spread / sums) * shortfall;
  }

  /**
   * Writes the entered state's covariance by Bartels–Stewart, and returns false if that declines.
   */
  boolean solve(int lane, double[] result) {
    if (bartelsStewart == null) {
      bartelsStewart = new BartelsStewart(STAGES);
    }
    cascade.equation(lane, jacobian, diffusion);
    return bartelsStewart.solve(jacobian, diffusion, result) != BartelsStewart.Outcome.UNSOLVABLE;
  }
}
