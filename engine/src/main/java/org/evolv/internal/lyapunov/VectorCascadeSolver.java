package org.evolv.internal.lyapunov;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link ScalarCascadeSolver}. */
final class VectorCascadeSolver implements CascadeSolver {

  @Override
  public void solve(Cascade k, CascadeLanes s) {
    switch (k.loopLength) {
      case 1 -> selfLoop(k, s);
      case 2 -> twoStageLoop(k, s);
      default -> threeStageLoop(k, s);
    }
  }

  private static void selfLoop(Cascade k, CascadeLanes s) {
    for (int i = 0; i < CascadeLanes.LANES; i += DOUBLES.length()) {
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector gain = DoubleVector.fromArray(DOUBLES, s.slopeA, i);
      DoubleVector mB = DoubleVector.fromArray(DOUBLES, s.slopeB, i);
      DoubleVector mC = DoubleVector.fromArray(DOUBLES, s.slopeC, i);
      DoubleVector mG = DoubleVector.fromArray(DOUBLES, s.slopeG, i);
      DoubleVector pivotAG = one.sub(gain.mul(k.ag));
      DoubleVector pivots = one.sub(gain.mul(k.ac)).mul(pivotAG);
      DoubleVector common =
          mB.mul(DoubleVector.fromArray(DOUBLES, s.a, i))
              .mul(k.ba)
              .div(one.sub(gain).mul(one.sub(gain.mul(k.ab))).mul(pivots));
      DoubleVector xBB = mB.mul(common.mul(pivots)).add(DoubleVector.fromArray(DOUBLES, s.b, i));
      DoubleVector xACOverPivot = common.mul(mC).mul(k.ca);
      DoubleVector xBC = mB.mul(xACOverPivot.mul(pivotAG)).mul(k.bc).add(mC.mul(xBB).mul(k.cb));
      DoubleVector yB = mB.mul(xACOverPivot).mul(k.bg * k.ga).add(xBC.mul(k.gb));
      DoubleVector xCC = mC.mul(xBC).add(DoubleVector.fromArray(DOUBLES, s.c, i));
      DoubleVector yC = mC.mul(yB).mul(k.cg).add(xCC.mul(k.gc));
      mG.mul(mG).mul(yC).add(DoubleVector.fromArray(DOUBLES, s.g, i)).intoArray(s.variance, i);
    }
  }

  private static void twoStageLoop(Cascade k, CascadeLanes s) {
    for (int i = 0; i < CascadeLanes.LANES; i += DOUBLES.length()) {
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector b = DoubleVector.fromArray(DOUBLES, s.b, i);
      DoubleVector mA = DoubleVector.fromArray(DOUBLES, s.slopeA, i);
      DoubleVector mB = DoubleVector.fromArray(DOUBLES, s.slopeB, i);
      DoubleVector mC = DoubleVector.fromArray(DOUBLES, s.slopeC, i);
      DoubleVector mG = DoubleVector.fromArray(DOUBLES, s.slopeG, i);
      DoubleVector gain = mA.mul(mB);
      DoubleVector pivotAB = one.sub(gain);
      DoubleVector pivotBC = one.sub(gain.mul(k.ac * k.bc));
      DoubleVector pivotBG = one.sub(gain.mul(k.ag * k.bg));
      DoubleVector inverse = one.div(pivotAB.mul(pivotBC).mul(pivotBG));
      DoubleVector xAB =
          mA.mul(b)
              .mul(k.ab)
              .add(mB.mul(DoubleVector.fromArray(DOUBLES, s.a, i)).mul(k.ba))
              .mul(inverse.mul(pivotBC).mul(pivotBG));
      DoubleVector xBC =
          mC.mul(mB.mul(xAB).mul(k.bc * k.ca + k.cb).add(b.mul(k.cb)))
              .mul(inverse.mul(pivotAB).mul(pivotBG));
      DoubleVector xAC = mA.mul(xBC).mul(k.ac).add(mC.mul(xAB).mul(k.ca));
      DoubleVector yB =
          mB.mul(xAC).mul(k.bg * k.ga).add(xBC.mul(k.gb)).mul(inverse.mul(pivotAB).mul(pivotBC));
      DoubleVector xCC = mC.mul(xBC).add(DoubleVector.fromArray(DOUBLES, s.c, i));
      DoubleVector yC = mC.mul(yB).mul(k.cg).add(xCC.mul(k.gc));
      mG.mul(mG).mul(yC).add(DoubleVector.fromArray(DOUBLES, s.g, i)).intoArray(s.variance, i);
    }
  }

  private static void threeStageLoop(Cascade k, CascadeLanes s) {
    for (int i = 0; i < CascadeLanes.LANES; i += DOUBLES.length()) {
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector c = DoubleVector.fromArray(DOUBLES, s.c, i);
      DoubleVector mA = DoubleVector.fromArray(DOUBLES, s.slopeA, i);
      DoubleVector mB = DoubleVector.fromArray(DOUBLES, s.slopeB, i);
      DoubleVector mC = DoubleVector.fromArray(DOUBLES, s.slopeC, i);
      DoubleVector mG = DoubleVector.fromArray(DOUBLES, s.slopeG, i);
      DoubleVector gain = mA.mul(mB).mul(mC);
      DoubleVector determinant = one.sub(gain).mul(gain.mul(k.ba * k.cb * k.ac).add(one));
      DoubleVector pivotCG = one.sub(gain.mul(k.ag * k.bg * k.cg));
      DoubleVector inverse = one.div(determinant.mul(pivotCG));
      DoubleVector fromA = mB.mul(DoubleVector.fromArray(DOUBLES, s.a, i)).mul(k.ba);
      DoubleVector fromB = mC.mul(DoubleVector.fromArray(DOUBLES, s.b, i)).mul(k.cb);
      DoubleVector fromC = mA.mul(c).mul(k.ac);
      DoubleVector xBC =
          fromA
              .mul(mB.mul(mC))
              .mul(k.cb + k.bc * k.ca)
              .add(fromB.mul(one.sub(gain.mul(k.ba * k.ca))))
              .add(fromC.mul(mB).mul(gain.mul(k.cb * k.ba).add(k.bc)))
              .mul(inverse.mul(pivotCG));
      DoubleVector xAC =
          fromA
              .mul(mC)
              .mul(gain.mul(k.ac * k.cb).add(k.ca))
              .add(fromB.mul(mA.mul(mC)).mul(k.ac + k.ca * k.ab))
              .add(fromC.mul(one.sub(gain.mul(k.cb * k.ab))))
              .mul(inverse.mul(pivotCG));
      DoubleVector yC =
          mC.mul(mB.mul(xAC).mul(k.bg * k.ga).add(xBC.mul(k.gb)))
              .mul(k.cg)
              .add(mC.mul(xBC).add(c).mul(k.gc))
              .mul(inverse.mul(determinant));
      mG.mul(mG).mul(yC).add(DoubleVector.fromArray(DOUBLES, s.g, i)).intoArray(s.variance, i);
    }
  }
}
