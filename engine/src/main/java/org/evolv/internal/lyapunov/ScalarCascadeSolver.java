package org.evolv.internal.lyapunov;

/**
 * The last stage's variance from J Ξ + Ξ Jᵀ + D = 0, by elimination.
 *
 * <p>With m_j the gain of stage j from its driver p(j), and the shares of rates u_ij = R_i / (R_i +
 * R_j), the equation's entries read
 *
 * <pre>Ξ_jj = X_j + m_j Ξ_jp(j),     Ξ_ij = u_ij m_i Ξ_p(i)j + u_ji m_j Ξ_ip(j)</pre>
 *
 * Rates appear only as shares between 0 and 1, so stiffness costs no precision. Every pivot is 1 −
 * (shares) · L, with L the loop gain, and is small only where the state is about to lose its
 * stability. In the code {@code xAB} is Ξ_AB, {@code k.ab} is u_AB, and {@code yB} is Ξ_BG / m_G.
 */
final class ScalarCascadeSolver implements CascadeSolver {

  @Override
  public void solve(Cascade k, CascadeLanes s) {
    for (int i = 0; i < CascadeLanes.LANES; i++) {
      s.variance[i] =
          switch (k.loopLength) {
            case 1 -> selfLoop(k, s, i);
            case 2 -> twoStageLoop(k, s, i);
            default -> threeStageLoop(k, s, i, s.gain(3, i) * (k.ba * k.cb * k.ac) + 1);
          };
    }
  }

  private static double selfLoop(Cascade k, CascadeLanes s, int i) {
    double gain = s.slopeA[i];
    double mB = s.slopeB[i];
    double mC = s.slopeC[i];
    double pivotAC = 1 - gain * k.ac;
    double pivotAG = 1 - gain * k.ag;
    double common = mB * s.a[i] * k.ba / ((1 - gain) * (1 - gain * k.ab) * (pivotAC * pivotAG));
    double xAB = common * (pivotAC * pivotAG);
    double xACOverPivot = common * mC * k.ca;
    double xBC = mB * (xACOverPivot * pivotAG) * k.bc + mC * (mB * xAB + s.b[i]) * k.cb;
    double yB = mB * xACOverPivot * (k.bg * k.ga) + xBC * k.gb;
    double yC = mC * yB * k.cg + (mC * xBC + s.c[i]) * k.gc;
    return s.slopeG[i] * s.slopeG[i] * yC + s.g[i];
  }

  private static double twoStageLoop(Cascade k, CascadeLanes s, int i) {
    double mA = s.slopeA[i];
    double mB = s.slopeB[i];
    double mC = s.slopeC[i];
    double gain = mA * mB;
    double pivotAB = 1 - gain;
    double pivotBC = 1 - gain * (k.ac * k.bc);
    double pivotBG = 1 - gain * (k.ag * k.bg);
    double inverse = 1 / (pivotAB * pivotBC * pivotBG);
    double xAB = (mA * s.b[i] * k.ab + mB * s.a[i] * k.ba) * (inverse * pivotBC * pivotBG);
    double xBC =
        mC * (mB * xAB * (k.bc * k.ca + k.cb) + s.b[i] * k.cb) * (inverse * pivotAB * pivotBG);
    double xAC = mA * xBC * k.ac + mC * xAB * k.ca;
    double yB = (mB * xAC * (k.bg * k.ga) + xBC * k.gb) * (inverse * pivotAB * pivotBC);
    double yC = mC * yB * k.cg + (mC * xBC + s.c[i]) * k.gc;
    return s.slopeG[i] * s.slopeG[i] * yC + s.g[i];
  }

  /**
   * Cramer's rule on the cyclic system for Ξ_AB, Ξ_BC and Ξ_AC. Its determinant is (1 − L) ·
   * damping, where damping = 1 + u_BA u_CB u_AC L is the margin against oscillation.
   */
  static double threeStageLoop(Cascade k, CascadeLanes s, int i, double damping) {
    double mA = s.slopeA[i];
    double mB = s.slopeB[i];
    double mC = s.slopeC[i];
    double gain = mA * mB * mC;
    double determinant = (1 - gain) * damping;
    double pivotCG = 1 - gain * (k.ag * k.bg * k.cg);
    double inverse = 1 / (determinant * pivotCG);
    double fromA = mB * s.a[i] * k.ba;
    double fromB = mC * s.b[i] * k.cb;
    double fromC = mA * s.c[i] * k.ac;
    double xBC =
        (fromA * (mB * mC) * (k.cb + k.bc * k.ca)
                + fromB * (1 - gain * (k.ba * k.ca))
                + fromC * mB * (gain * (k.cb * k.ba) + k.bc))
            * (inverse * pivotCG);
    double xAC =
        (fromA * mC * (gain * (k.ac * k.cb) + k.ca)
                + fromB * (mA * mC) * (k.ac + k.ca * k.ab)
                + fromC * (1 - gain * (k.cb * k.ab)))
            * (inverse * pivotCG);
    double yC =
        (mC * (mB * xAC * (k.bg * k.ga) + xBC * k.gb) * k.cg + (mC * xBC + s.c[i]) * k.gc)
            * (inverse * determinant);
    return s.slopeG[i] * s.slopeG[i] * yC + s.g[i];
  }
}
