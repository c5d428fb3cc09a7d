package org.evolv.internal.simd;

/** {@link Elementary} on each element in turn. */
final class ScalarLanes implements Lanes {
  @Override
  public boolean exp(double[] in, double[] out, int length, double limit) {
    boolean within = true;
    for (int i = 0; i < length; i++) {
      within &= Math.abs(in[i]) <= limit;
      out[i] = Elementary.exp(in[i]);
    }
    return within;
  }

  @Override
  public void log(double[] in, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = Elementary.log(in[i]);
    }
  }
}
