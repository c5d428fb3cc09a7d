package org.evolv.internal.simd;

/** {@link Elementary} on each element in turn. */
final class ScalarLanes implements Lanes {
  @Override
  public void exp(double[] in, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = Elementary.exp(in[i]);
    }
  }

  @Override
  public int exp(double[][] in, double[][] out, int rows, double[] low, double high) {
    int within = rows;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      for (int i = 0; i != low.length; i++) {
        within &= in[row][i] >= low[i] && in[row][i] <= high ? -1 : ~(1 << row);
      }
      exp(in[row], out[row], low.length);
    }
    return within;
  }

  @Override
  public void log(double[] in, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = Elementary.log(in[i]);
    }
  }

  @Override
  public void sumRows(double[] table, double[] sums) {
    sumColumns(table, sums, 0);
  }

  /** Does {@link #sumRows} from one column on. */
  static void sumColumns(double[] table, double[] sums, int from) {
    for (int i = from; i != sums.length; i++) {
      double sum = 0;
      for (int at = i; at < table.length; at += sums.length) {
        sum += table[at];
      }
      sums[i] = sum;
    }
  }
}
