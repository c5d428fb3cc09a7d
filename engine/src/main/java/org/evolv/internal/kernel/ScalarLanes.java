package org.evolv.internal.kernel;

import org.evolv.model.Input;
/** The scalar kernel. */
final class ScalarLanes extends Lanes {
  @Override
  public void step(double[] out, double[] base, double t, double[] to, double[] from) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (to[i] - from[i]) * t + base[i];
    }
  }

  @Override
  public boolean exp(double[] in, double[] out, double limit) {
    boolean within = true;
    for (int i = 0; i < out.length; i++) {
      within &= Math.abs(in[i]) <= limit;
      out[i] = Elementary.exp(in[i]);
    }
    return within;
  }

  @Override
  void log(double[] in, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Elementary.log(in[i]);
    }
  }

  @Override
  boolean newton(Circuit circuit) { return ScalarTracking.advance(circuit, false); }

  @Override
  void launchProbes(Circuit circuit) { ScalarTracking.launchProbes(circuit); }

  @Override
  boolean probe(Circuit circuit) { return ScalarTracking.advance(circuit, true); }

  @Override
  void regulate(Hill gene, double[] regulator, double[] level, double[] slope) {
    for (int i = 0; i < Input.COUNT; i++) {
      double kx = gene.affinity[i] * regulator[i];
      double u = kx * regulator[i];
      double r = 1 / (u + 1);
      level[i] = (u * gene.bound + gene.bare) * r;
      slope[i] = kx * gene.swing * r * r;
    }
  }

  @Override
  void variance(Circuit circuit, Branch branch) { ScalarNoise.variance(circuit, branch); }

  @Override
  void parabola(double[] nodes, double offset, double scale, double height, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double z = nodes[i] * scale + offset;
      out[i] = height - z * z;
    }
  }

  @Override
  void addProduct(double[] sum, double[] x, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] * y[i];
    }
  }

  @Override
  void layOut(Mixtures mixtures) { ScalarPanels.layOut(mixtures); }

  @Override
  void integrate(Mixtures mixtures, int mixture, float[] sums) { ScalarPanels.integrate(mixtures, mixture, sums); }
}
