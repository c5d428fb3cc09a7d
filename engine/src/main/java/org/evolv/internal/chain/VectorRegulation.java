package org.evolv.internal.chain;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.evolv.model.Input;

/** The vector twin of {@link Hill#regulate}, an input a lane. */
final class VectorRegulation implements Regulation {
  @Override
  public void regulate(Hill gene, double[] regulator, double[] level, double[] slope) {
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, regulator, i);
      DoubleVector kx = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(x);
      DoubleVector u = kx.mul(x);
      DoubleVector r = DoubleVector.broadcast(DOUBLES, 1.0).div(u.add(1));
      u.mul(gene.bound).add(gene.bare).mul(r).intoArray(level, i);
      kx.mul(gene.swing).mul(r).mul(r).intoArray(slope, i);
    }
  }
}
