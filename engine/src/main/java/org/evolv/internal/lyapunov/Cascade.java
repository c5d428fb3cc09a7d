package org.evolv.internal.lyapunov;

import java.util.Arrays;
import org.evolv.internal.simd.Lanes;

/**
 * Four linear stages A → B → C → G, in which A is driven by A, B or C, with a cascade in each lane.
 * Stage j relaxes at the rate R_j toward m_j times its driver p(j), and has the noise D_jj = 2 R_j
 * X_j:
 *
 * <pre>J_jj = −R_j,   J_jp(j) += R_j m_j</pre>
 *
 * Each quantity is a row of one array, so that one base and one range check serve them all. A
 * cascade can be in several states, which share its rates. A <b>place</b> is a lane plus a multiple
 * of {@link #STATE}, so a lane alone is its first state.
 */
public final class Cascade {
  /** How many stages there are. */
  public static final int STAGES = 4;

  /** The length of a row. */
  public static final int LANES = 4 * Lanes.WIDTH;

  /** Where the four rows begin that hold each stage's rate R, within 1e±100. */
  public static final int RATES = 0;

  /** Rows of shares of rates: AB is R_A / (R_A + R_B), BA is R_B / (R_A + R_B), and so on. */
  static final int AB = RATES + STAGES * LANES;

  static final int BA = AB + LANES;
  static final int AC = BA + LANES;
  static final int CA = AC + LANES;
  static final int AG = CA + LANES;
  static final int GA = AG + LANES;
  static final int BC = GA + LANES;
  static final int CB = BC + LANES;
  static final int BG = CB + LANES;
  static final int GB = BG + LANES;
  static final int CG = GB + LANES;
  static final int GC = CG + LANES;

  /** Where those of its level X begin, in the first state. */
  public static final int LEVELS = GC + LANES;

  /** Likewise its gain m: the slope of its level against its driver's. */
  public static final int SLOPES = LEVELS + STAGES * LANES;

  /** The row y that a {@link CascadeSolver} writes. The last stage's variance is m_G² y + X_G. */
  public static final int FELT = SLOPES + STAGES * LANES;

  /** From one state's levels, gains and y to the next state's. */
  public static final int STATE = FELT + LANES - LEVELS;

  /** The rows of the first three stages' levels and gains. */
  static final int XA = LEVELS;

  static final int XB = XA + LANES;
  static final int XC = XB + LANES;
  static final int MA = SLOPES;
  static final int MB = MA + LANES;
  static final int MC = MB + LANES;

  /** All rows. */
  public final double[] rows;

  /** The length of all states' rows. */
  public final int span;

  /** How many stages the feedback passes: 1, 2 or 3, for A driven by A, B or C. */
  public final int loopLength;

  private final int[] drivers;

  /** Makes room for cascades with one length of feedback, each in so many states. */
  public Cascade(int loopLength, int states) {
    span = states * STATE;
    rows = new double[LEVELS + span];
    this.loopLength = loopLength;
    drivers = new int[] {loopLength - 1, 0, 1, 2};
  }

  /** Returns the stage that drives a stage; both are counted from 0. */
  public int driver(int stage) {
    return drivers[stage];
  }

  /** Returns a stage's entry in the {@link #RATES}, {@link #LEVELS} or {@link #SLOPES}. */
  public double get(int quantity, int stage, int lane) {
    return rows[quantity + stage * LANES + lane];
  }

  /** Returns L, the product of the gains around the loop. */
  public double gain(int place) {
    return rows[MA + place]
        * (loopLength > 1 ? rows[MB + place] : 1)
        * (loopLength > 2 ? rows[MC + place] : 1);
  }

  /** Returns a three-stage loop's margin against oscillation, 1 + u_BA u_CB u_AC L. */
  public double damping(int place) {
    int lane = place & (LANES - 1);
    return gain(place) * (rows[BA + lane] * rows[CB + lane] * rows[AC + lane]) + 1;
  }

  /** Writes one lane's J and the diagonal of its D, by rows, for a general solver. */
  public void equation(int lane, double[] jacobian, double[] noise) {
    Arrays.fill(jacobian, 0);
    for (int j = 0; j < STAGES; j++) {
      double rate = get(RATES, j, lane);
      double gain = get(SLOPES, j, lane);
      jacobian[STAGES * j + driver(j)] = rate * gain;
      jacobian[STAGES * j + j] = rate * (driver(j) == j ? gain - 1 : -1);
      noise[STAGES * j + j] = 2 * rate * get(LEVELS, j, lane);
    }
  }

  /** Does {@link CascadeSolver#share} in one lane. */
  public void share(int lane) {
    ScalarCascadeSolver.share(rows, lane);
  }

  /** Does {@link CascadeSolver#solve} in one place. */
  public void solve(int place) {
    rows[FELT + place] = ScalarCascadeSolver.felt(this, place);
  }

  /**
   * Solves a three-stage loop that is about to oscillate. There {@link #damping} has lost its
   * digits, and the caller supplies it.
   */
  public void solveAtDamping(int lane, double damping) {
    rows[FELT + lane] = ScalarCascadeSolver.threeStageLoop(rows, lane, lane, damping);
  }
}
