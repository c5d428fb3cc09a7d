package org.evolv.internal.quasinewton;

/** An entry at a time. */
final class ScalarRowCombiner implements RowCombiner {
  @Override
  public void combine(
      double[] out, double[] base, double[] weights, double[][] rows, int count, int from) {
    System.arraycopy(base, 0, out, 0, out.length);
    for (int k = 0; k != count; k++) {
      for (int i = from; i < out.length; i++) {
        out[i] += rows[k][i] * weights[k];
      }
    }
  }

  @Override
  public void update(double[][] rows, double scale, double a, double[] u, double b, double[] v) {
    for (int k = 0; k != rows.length; k++) {
      double[] row = rows[k];
      double first = a * u[k];
      double second = b * v[k];
      for (int i = 0; i < row.length; i++) {
        row[i] = row[i] * scale + u[i] * first + v[i] * second;
      }
    }
  }
}
