package org.evolv.internal.quasinewton;

/** An entry at a time. */
final class ScalarRowCombiner implements RowCombiner {
  @Override
  public void combine(double[] out, double[] base, double[] weights, double[][] rows, int count) {
    System.arraycopy(base, 0, out, 0, out.length);
    for (int k = 0; k != count; k++) {
      for (int i = 0; i < out.length; i++) {
        out[i] += rows[k][i] * weights[k];
      }
    }
  }

  @Override
  public void update(double[][] rows, double scale, double[] u, double[] v) {
    for (int k = 0; k != rows.length; k++) {
      double[] row = rows[k];

      for (int i = 0; i < row.length; i++) {
        row[i] = row[i] * scale + (u[i] * v[k] + v[i] * u[k]);
      }
    }
  }
}
