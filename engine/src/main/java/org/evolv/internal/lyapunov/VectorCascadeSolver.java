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
import static org.evolv.internal.lyapunov.Cascade.FELT;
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
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.firstLanes;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link ScalarCascadeSolver}. */
final class VectorCascadeSolver implements CascadeSolver {

  @Override
  public void share(Cascade cascade, int lanes) {
    int row = AB;
    for (int first = 0; first < STAGES; first++) {
      for (int second = first + 1; second < STAGES; second++, row += 2 * LANES) {
        share(cascade.rows, RATES + first * LANES, RATES + second * LANES, row, lanes);
      }
    }
  }

  private static void share(double[] k, int first, int second, int row, int lanes) {
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.fromArray(DOUBLES, k, first + i);
      DoubleVector other = DoubleVector.fromArray(DOUBLES, k, second + i);
      DoubleVector inverse = DoubleVector.broadcast(DOUBLES, 1.0).div(one.add(other));
      one.mul(inverse).intoArray(k, row + i);
      other.mul(inverse).intoArray(k, row + LANES + i);
    }
  }

  @Override
  public void solve(Cascade cascade, int lanes) {
    switch (cascade.loopLength) {
      case 1 -> selfLoop(cascade.rows, cascade.span, lanes);
      case 2 -> twoStageLoop(cascade.rows, cascade.span, lanes);
      default -> threeStageLoop(cascade.rows, cascade.span, lanes);
    }
  }

  private static void selfLoop(double[] k, int span, int lanes) {
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector ab = DoubleVector.fromArray(DOUBLES, k, AB + i);
      DoubleVector ac = DoubleVector.fromArray(DOUBLES, k, AC + i);
      DoubleVector ag = DoubleVector.fromArray(DOUBLES, k, AG + i);
      DoubleVector ba = DoubleVector.fromArray(DOUBLES, k, BA + i);
      DoubleVector bc = DoubleVector.fromArray(DOUBLES, k, BC + i);
      DoubleVector bg = DoubleVector.fromArray(DOUBLES, k, BG + i);
      DoubleVector ca = DoubleVector.fromArray(DOUBLES, k, CA + i);
      DoubleVector cb = DoubleVector.fromArray(DOUBLES, k, CB + i);
      DoubleVector cg = DoubleVector.fromArray(DOUBLES, k, CG + i);
      DoubleVector ga = DoubleVector.fromArray(DOUBLES, k, GA + i);
      DoubleVector gb = DoubleVector.fromArray(DOUBLES, k, GB + i);
      DoubleVector gc = DoubleVector.fromArray(DOUBLES, k, GC + i);
      int at = i;
      do {
        DoubleVector gain = DoubleVector.fromArray(DOUBLES, k, MA + at);
        DoubleVector mB = DoubleVector.fromArray(DOUBLES, k, MB + at);
        DoubleVector mC = DoubleVector.fromArray(DOUBLES, k, MC + at);
        DoubleVector pivotAG = one.sub(gain.mul(ag));
        DoubleVector pivots = one.sub(gain.mul(ac)).mul(pivotAG);
        DoubleVector common =
            mB.mul(DoubleVector.fromArray(DOUBLES, k, XA + at))
                .mul(ba)
                .div(one.sub(gain).mul(one.sub(gain.mul(ab))).mul(pivots));
        DoubleVector xBB =
            mB.mul(common.mul(pivots)).add(DoubleVector.fromArray(DOUBLES, k, XB + at));
        DoubleVector xACOverPivot = common.mul(mC).mul(ca);
        DoubleVector xBC = mB.mul(xACOverPivot.mul(pivotAG)).mul(bc).add(mC.mul(xBB).mul(cb));
        DoubleVector yB = mB.mul(xACOverPivot).mul(bg.mul(ga)).add(xBC.mul(gb));
        DoubleVector xCC = mC.mul(xBC).add(DoubleVector.fromArray(DOUBLES, k, XC + at));
        mC.mul(yB).mul(cg).add(xCC.mul(gc)).intoArray(k, FELT + at);
        at += Cascade.STATE;
      } while (at != span + i);
    }
  }

  private static void twoStageLoop(double[] k, int span, int lanes) {
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector ab = DoubleVector.fromArray(DOUBLES, k, AB + i);
      DoubleVector ac = DoubleVector.fromArray(DOUBLES, k, AC + i);
      DoubleVector ag = DoubleVector.fromArray(DOUBLES, k, AG + i);
      DoubleVector ba = DoubleVector.fromArray(DOUBLES, k, BA + i);
      DoubleVector bc = DoubleVector.fromArray(DOUBLES, k, BC + i);
      DoubleVector bg = DoubleVector.fromArray(DOUBLES, k, BG + i);
      DoubleVector ca = DoubleVector.fromArray(DOUBLES, k, CA + i);
      DoubleVector cb = DoubleVector.fromArray(DOUBLES, k, CB + i);
      DoubleVector cg = DoubleVector.fromArray(DOUBLES, k, CG + i);
      DoubleVector ga = DoubleVector.fromArray(DOUBLES, k, GA + i);
      DoubleVector gb = DoubleVector.fromArray(DOUBLES, k, GB + i);
      DoubleVector gc = DoubleVector.fromArray(DOUBLES, k, GC + i);
      int at = i;
      do {
        DoubleVector b = DoubleVector.fromArray(DOUBLES, k, XB + at);
        DoubleVector mA = DoubleVector.fromArray(DOUBLES, k, MA + at);
        DoubleVector mB = DoubleVector.fromArray(DOUBLES, k, MB + at);
        DoubleVector mC = DoubleVector.fromArray(DOUBLES, k, MC + at);
        DoubleVector gain = mA.mul(mB);
        DoubleVector pivotAB = one.sub(gain);
        DoubleVector pivotBC = one.sub(gain.mul(ac.mul(bc)));
        DoubleVector pivotBG = one.sub(gain.mul(ag.mul(bg)));
        DoubleVector inverse = one.div(pivotAB.mul(pivotBC).mul(pivotBG));
        DoubleVector xAB =
            mA.mul(b)
                .mul(ab)
                .add(mB.mul(DoubleVector.fromArray(DOUBLES, k, XA + at)).mul(ba))
                .mul(inverse.mul(pivotBC).mul(pivotBG));
        DoubleVector xBC =
            mC.mul(mB.mul(xAB).mul(bc.mul(ca).add(cb)).add(b.mul(cb)))
                .mul(inverse.mul(pivotAB).mul(pivotBG));
        DoubleVector xAC = mA.mul(xBC).mul(ac).add(mC.mul(xAB).mul(ca));
        DoubleVector yB =
            mB.mul(xAC).mul(bg.mul(ga)).add(xBC.mul(gb)).mul(inverse.mul(pivotAB).mul(pivotBC));
        DoubleVector xCC = mC.mul(xBC).add(DoubleVector.fromArray(DOUBLES, k, XC + at));
        mC.mul(yB).mul(cg).add(xCC.mul(gc)).intoArray(k, FELT + at);
        at += Cascade.STATE;
      } while (at != span + i);
    }
  }

  private static void threeStageLoop(double[] k, int span, int lanes) {
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector ab = DoubleVector.fromArray(DOUBLES, k, AB + i);
      DoubleVector ac = DoubleVector.fromArray(DOUBLES, k, AC + i);
      DoubleVector ag = DoubleVector.fromArray(DOUBLES, k, AG + i);
      DoubleVector ba = DoubleVector.fromArray(DOUBLES, k, BA + i);
      DoubleVector bc = DoubleVector.fromArray(DOUBLES, k, BC + i);
      DoubleVector bg = DoubleVector.fromArray(DOUBLES, k, BG + i);
      DoubleVector ca = DoubleVector.fromArray(DOUBLES, k, CA + i);
      DoubleVector cb = DoubleVector.fromArray(DOUBLES, k, CB + i);
      DoubleVector cg = DoubleVector.fromArray(DOUBLES, k, CG + i);
      DoubleVector ga = DoubleVector.fromArray(DOUBLES, k, GA + i);
      DoubleVector gb = DoubleVector.fromArray(DOUBLES, k, GB + i);
      DoubleVector gc = DoubleVector.fromArray(DOUBLES, k, GC + i);
      int at = i;
      do {
        DoubleVector c = DoubleVector.fromArray(DOUBLES, k, XC + at);
        DoubleVector mA = DoubleVector.fromArray(DOUBLES, k, MA + at);
        DoubleVector mB = DoubleVector.fromArray(DOUBLES, k, MB + at);
        DoubleVector mC = DoubleVector.fromArray(DOUBLES, k, MC + at);
        DoubleVector gain = mA.mul(mB).mul(mC);
        DoubleVector determinant = one.sub(gain).mul(gain.mul(ba.mul(cb).mul(ac)).add(one));
        DoubleVector pivotCG = one.sub(gain.mul(ag.mul(bg).mul(cg)));
        DoubleVector inverse = one.div(determinant.mul(pivotCG));
        DoubleVector fromA = mB.mul(DoubleVector.fromArray(DOUBLES, k, XA + at)).mul(ba);
        DoubleVector fromB = mC.mul(DoubleVector.fromArray(DOUBLES, k, XB + at)).mul(cb);
        DoubleVector fromC = mA.mul(c).mul(ac);
        DoubleVector xBC =
            fromA
                .mul(mB.mul(mC))
                .mul(bc.mul(ca).add(cb))
                .add(fromB.mul(one.sub(gain.mul(ba.mul(ca)))))
                .add(fromC.mul(mB).mul(gain.mul(cb.mul(ba)).add(bc)))
                .mul(inverse.mul(pivotCG));
        DoubleVector xAC =
            fromA
                .mul(mC)
                .mul(gain.mul(ac.mul(cb)).add(ca))
                .add(fromB.mul(mA.mul(mC)).mul(ca.mul(ab).add(ac)))
                .add(fromC.mul(one.sub(gain.mul(cb.mul(ab)))))
                .mul(inverse.mul(pivotCG));
        mC.mul(mB.mul(xAC).mul(bg.mul(ga)).add(xBC.mul(gb)))
            .mul(cg)
            .add(mC.mul(xBC).add(c).mul(gc))
            .mul(inverse.mul(determinant))
            .intoArray(k, FELT + at);
        at += Cascade.STATE;
      } while (at != span + i);
    }
  }
}
