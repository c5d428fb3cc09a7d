package org.evolv.internal.simd;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link ScalarLanes}. */
final class VectorLanes implements Lanes {
  /** JDK 17 boxes every mask of two lanes, so at that width the comparing is scalar. */
  private static final boolean MASKS = DOUBLES.length() > 2;

  @Override
  public boolean exp(double[] in, double[] out, double limit) {
    boolean within = true;
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
      within &=
          MASKS
              ? x.abs().compare(VectorOperators.LE, limit).allTrue()
              : Math.abs(in[i]) <= limit && Math.abs(in[i + 1]) <= limit;
      DoubleVector rounded = x.mul(Elementary.LOG2_E).add(Elementary.ROUND);
      DoubleVector n = rounded.sub(Elementary.ROUND);
      DoubleVector r = x.sub(n.mul(Elementary.LN2_HIGH)).sub(n.mul(Elementary.LN2_LOW));
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Elementary.EXP[0]);
      for (int k = 1; k < Elementary.EXP.length; k++) {
        p = p.mul(r).add(Elementary.EXP[k]);
      }
      p.reinterpretAsLongs()
          .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
    return within;
  }

  @Override
  public void log2(double[] in, double[] out) {
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, in, i).reinterpretAsLongs();
      LongVector n = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, 52);
      DoubleVector m = bits.sub(n.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector square = s.mul(s);
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Elementary.LOG[0]);
      for (int k = 1; k < Elementary.LOG.length; k++) {
        p = p.mul(square).add(Elementary.LOG[k]);
      }
      DoubleVector exponent =
          n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND);
      p.mul(s).add(exponent).intoArray(out, i);
    }
  }
}
