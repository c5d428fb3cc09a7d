package org.evolv.internal.lyapunov;

import static org.evolv.internal.lyapunov.Cascade.AB;
import static org.evolv.internal.lyapunov.Cascade.AC;
import static org.evolv.internal.lyapunov.Cascade.AG;
import static org.evolv.internal.lyapunov.Cascade.BA;
import static org.evolv.internal.lyapunov.Cascade.BC;
import static org.evolv.internal.lyapunov.Cascade.BG;
import static org.evolv.internal.lyapunov.Cascade.CA;
import static org.evolv.internal.lyapunov.Cascade.CB;
import static org.evolv.internal.lyapunov.Cascade.CG;
import static org.evolv.internal.lyapunov.Cascade.GA;
import static org.evolv.internal.lyapunov.Cascade.GB;
import static org.evolv.internal.lyapunov.Cascade.GC;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.MA;
import static org.evolv.internal.lyapunov.Cascade.MB;
import static org.evolv.internal.lyapunov.Cascade.MC;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;
import static org.evolv.internal.lyapunov.Cascade.XA;
import static org.evolv.internal.lyapunov.Cascade.XB;
import static org.evolv.internal.lyapunov.Cascade.XC;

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
 * stability. In the code {@code xAB} is Ξ_AB, the row AB is u_AB, and {@code yB} is Ξ_BG / m_G.
 */
final class ScalarCascadeSolver implements CascadeSolver {

  @Override
  public void share(Cascade cascade, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      cascade.share(Integer.numberOfTrailingZeros(rest));
    }
  }

  static void share(double[] k, int i) {
    int row = AB + i;
    for (int first = 0; first < STAGES; first++) {
      for (int second = first + 1; second < STAGES; second++, row += 2 * LANES) {
        double one = k[RATES + first * LANES + i];
        double other = k[RATES + second * LANES + i];
        double inverse = 1 / (one + other);
        k[row] = one * inverse;
        k[row + LANES] = other * inverse;
      }
    }
  }

  @Override
  public void solve(Cascade cascade, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      for (int at = Integer.numberOfTrailingZeros(rest); at < cascade.span; at += Cascade.STATE) {
        cascade.solve(at);
      }
    }
  }

  static double felt(Cascade cascade, int at) {
    int i = at & (LANES - 1);
    double[] k = cascade.rows;
    return switch (cascade.loopLength) {
      case 1 -> selfLoop(k, i, at);
      case 2 -> twoStageLoop(k, i, at);
      default -> threeStageLoop(k, i, at, cascade.damping(at));
    };
  }

  private static double selfLoop(double[] k, int i, int at) {
    double gain = k[MA + at];
    double mB = k[MB + at];
    double mC = k[MC + at];
    double pivotAC = 1 - gain * k[AC + i];
    double pivotAG = 1 - gain * k[AG + i];
    double common =
        mB * k[XA + at] * k[BA + i] / ((1 - gain) * (1 - gain * k[AB + i]) * (pivotAC * pivotAG));
    double xAB = common * (pivotAC * pivotAG);
    double xACOverPivot = common * mC * k[CA + i];
    double xBC =
        mB * (xACOverPivot * pivotAG) * k[BC + i] + mC * (mB * xAB + k[XB + at]) * k[CB + i];
    double yB = mB * xACOverPivot * (k[BG + i] * k[GA + i]) + xBC * k[GB + i];
    return mC * yB * k[CG + i] + (mC * xBC + k[XC + at]) * k[GC + i];
  }

  private static double twoStageLoop(double[] k, int i, int at) {
    double mA = k[MA + at];
    double mB = k[MB + at];
    double mC = k[MC + at];
    double gain = mA * mB;
    double pivotAB = 1 - gain;
    double pivotBC = 1 - gain * (k[AC + i] * k[BC + i]);
    double pivotBG = 1 - gain * (k[AG + i] * k[BG + i]);
    double inverse = 1 / (pivotAB * pivotBC * pivotBG);
    double xAB =
        (mA * k[XB + at] * k[AB + i] + mB * k[XA + at] * k[BA + i]) * (inverse * pivotBC * pivotBG);
    double xBC =
        mC
            * (mB * xAB * (k[BC + i] * k[CA + i] + k[CB + i]) + k[XB + at] * k[CB + i])
            * (inverse * pivotAB * pivotBG);
    double xAC = mA * xBC * k[AC + i] + mC * xAB * k[CA + i];
    double yB =
        (mB * xAC * (k[BG + i] * k[GA + i]) + xBC * k[GB + i]) * (inverse * pivotAB * pivotBC);
    return mC * yB * k[CG + i] + (mC * xBC + k[XC + at]) * k[GC + i];
  }

  /**
   * Cramer's rule on the cyclic system for Ξ_AB, Ξ_BC and Ξ_AC. Its determinant is (1 − L) ·
   * damping, where damping = 1 + u_BA u_CB u_AC L is the margin against oscillation.
   */
  static double threeStageLoop(double[] k, int i, int at, double damping) {
    double mA = k[MA + at];
    double mB = k[MB + at];
    double mC = k[MC + at];
    double gain = mA * mB * mC;
    double determinant = (1 - gain) * damping;
    double pivotCG = 1 - gain * (k[AG + i] * k[BG + i] * k[CG + i]);
    double inverse = 1 / (determinant * pivotCG);
    double fromA = mB * k[XA + at] * k[BA + i];
    double fromB = mC * k[XB + at] * k[CB + i];
    double fromC = mA * k[XC + at] * k[AC + i];
    double xBC =
        (fromA * (mB * mC) * (k[CB + i] + k[BC + i] * k[CA + i])
                + fromB * (1 - gain * (k[BA + i] * k[CA + i]))
                + fromC * mB * (gain * (k[CB + i] * k[BA + i]) + k[BC + i]))
            * (inverse * pivotCG);
    double xAC =
        (fromA * mC * (gain * (k[AC + i] * k[CB + i]) + k[CA + i])
                + fromB * (mA * mC) * (k[AC + i] + k[CA + i] * k[AB + i])
                + fromC * (1 - gain * (k[CB + i] * k[AB + i])))
            * (inverse * pivotCG);
    return (mC * (mB * xAC * (k[BG + i] * k[GA + i]) + xBC * k[GB + i]) * k[CG + i]
            + (mC * xBC + k[XC + at]) * k[GC + i])
        * (inverse * determinant);
  }
}
