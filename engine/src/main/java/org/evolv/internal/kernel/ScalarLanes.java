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
  void log2(double[] in, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Elementary.log2(in[i]);
    }
  }

  @Override
  boolean newton(Circuit circuit) {
    return ScalarTracking.advance(circuit, false);
  }

  @Override
  void launchProbes(Circuit circuit) {
    ScalarTracking.launchProbes(circuit);
  }

  @Override
  boolean probe(Circuit circuit) {
    return ScalarTracking.advance(circuit, true);
  }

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
  void variance(Circuit circuit, Branch branch) {
    ScalarNoise.variance(circuit, branch);
  }

  @Override
  void addPanel(Mixture mixture, double left, double width, int active) {
    for (int i = 0; i < PanelRule.ORDER; i++) {
      double offset = mixture.rule.nodes[i] * width;
      double density = 0;
      double ownEntropy = 0;
      for (int rest = active; rest != 0; rest &= rest - 1) {
        int k = Integer.numberOfTrailingZeros(rest);
        // The edge less the mean comes first, since both may be 1e10 standard deviations from zero.
        double z = (offset + (left - mixture.mean[k])) * mixture.scale[k];
        double q = z * z + mixture.depth[k];
        double p = Elementary.exp2Minus(q);
        density += p;
        ownEntropy += p * q;
      }
      mixture.sums[i] +=
          (density * Elementary.log2(density) + ownEntropy) * (mixture.rule.weights[i] * width);
    }
  }

  @Override
  void layOut(Mixtures mixtures) {
    ScalarPanels.layOut(mixtures);
  }

  @Override
  void integrate(Mixtures mixtures, int mixture, float[] sums) {
    ScalarPanels.integrate(mixtures, mixture, sums);
  }
}
