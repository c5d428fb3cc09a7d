package org.evolv.internal.lyapunov;

import java.util.Arrays;

/**
 * The time scales of four linear stages A → B → C → G, in which A is driven by A, B or C. Stage j
 * relaxes at the rate R_j toward m_j times its driver p(j), and has the noise D_jj = 2 R_j X_j:
 *
 * <pre>J_jj = −R_j,   J_jp(j) += R_j m_j</pre>
 *
 * The gains m and the levels X differ from lane to lane, and are in {@link CascadeLanes}.
 */
public final class Cascade {
  /** How many stages there are. */
  public static final int STAGES = 4;

  /** R_A, R_B, R_C and R_G. Only {@link #setRates} changes them. */
  public final double[] rates = new double[STAGES];

  /** How many stages the feedback passes: 1, 2 or 3, for A driven by A, B or C. */
  public int loopLength;

  /**
   * Shares of rates: {@code ab} is R_A / (R_A + R_B), {@code ba} is R_B / (R_A + R_B), and so on.
   */
  double ab, ba, ac, ca, bc, cb, ag, ga, bg, gb, cg, gc;

  /** Sets the rates, which lie within 1e±100. */
  public void setRates(double rA, double rB, double rC, double rG) {
    rates[0] = rA;
    rates[1] = rB;
    rates[2] = rC;
    rates[3] = rG;
    // One division serves three reciprocals.
    double sumAB = rA + rB;
    double sumAC = rA + rC;
    double sumBC = rB + rC;
    double inverse = 1 / (sumAB * sumAC * sumBC);
    ab = rA * (inverse * sumAC * sumBC);
    ba = rB * (inverse * sumAC * sumBC);
    ac = rA * (inverse * sumAB * sumBC);
    ca = rC * (inverse * sumAB * sumBC);
    bc = rB * (inverse * sumAB * sumAC);
    cb = rC * (inverse * sumAB * sumAC);
    double sumAG = rA + rG;
    double sumBG = rB + rG;
    double sumCG = rC + rG;
    inverse = 1 / (sumAG * sumBG * sumCG);
    ag = rA * (inverse * sumBG * sumCG);
    ga = rG * (inverse * sumBG * sumCG);
    bg = rB * (inverse * sumAG * sumCG);
    gb = rG * (inverse * sumAG * sumCG);
    cg = rC * (inverse * sumAG * sumBG);
    gc = rG * (inverse * sumAG * sumBG);
  }

  /** Returns the stage that drives a stage; both are counted from 0. */
  public int driver(int stage) {
    return stage == 0 ? loopLength - 1 : stage - 1;
  }

  /** Writes one lane's J and the diagonal of its D, by rows, for a general solver. */
  public void equation(CascadeLanes lanes, int lane, double[] jacobian, double[] noise) {
    Arrays.fill(jacobian, 0);
    for (int j = 0; j < STAGES; j++) {
      double gain = lanes.slopes[j][lane];
      jacobian[STAGES * j + driver(j)] = rates[j] * gain;
      jacobian[STAGES * j + j] = rates[j] * (driver(j) == j ? gain - 1 : -1);
      noise[STAGES * j + j] = 2 * rates[j] * lanes.levels[j][lane];
    }
  }

  /**
   * Returns the last stage's variance in a three-stage loop that is about to oscillate. There the
   * solver's own damping, 1 + u_BA u_CB u_AC L, has lost its digits, and the caller supplies it.
   */
  public double varianceAtDamping(CascadeLanes lanes, int lane, double damping) {
    return ScalarCascadeSolver.threeStageLoop(this, lanes, lane, damping);
  }
}
