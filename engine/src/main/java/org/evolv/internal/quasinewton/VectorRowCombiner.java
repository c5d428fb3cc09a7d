package org.evolv.internal.quasinewton;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link ScalarRowCombiner}, an entry per lane. */
final class VectorRowCombiner implements RowCombiner {
  @Override
  public void combine(double[] out, double[] base, double[] weights, double[][] rows, int count) {
    for (int i = 0; i != out.length; i += DOUBLES.length()) {
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, base, i);
      for (int k = 0; k != count; k++) {
        sum = DoubleVector.fromArray(DOUBLES, rows[k], i).mul(weights[k]).add(sum);
      }
      sum.intoArray(out, i);
    }
  }

  @Override
  public void update(double[][] rows, double scale, double[] u, double[] v) {
    for (int i = 0; i != u.length; i += DOUBLES.length()) {
      DoubleVector first = DoubleVector.fromArray(DOUBLES, u, i);
      DoubleVector second = DoubleVector.fromArray(DOUBLES, v, i);
      for (int k = 0; k != rows.length; k++) {
        DoubleVector.fromArray(DOUBLES, rows[k], i)
            .mul(scale)
            .add(first.mul(v[k]).add(second.mul(u[k])))
            .intoArray(rows[k], i);
      }
    }
  }
}
