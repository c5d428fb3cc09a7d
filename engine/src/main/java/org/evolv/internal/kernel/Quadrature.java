package org.evolv.internal.kernel;

import java.util.Arrays;

/**
 * Mutual information in doubles, for modes of any widths.
 *
 * <p>For weighted modes p_k with sum p, the equivocation H(mode | G) is ∫ p log p − Σ p_k log p_k.
 * The integrand vanishes wherever one mode stands alone, and
 *
 * <pre>I = log2(inputs) − H(mode | G) + Σ over bistable inputs H(mode | G, input) / inputs</pre>
 *
 * Each panel is sized by the narrowest mode that reaches it, so none is missed.
 */
public final class Quadrature {
  /** √(log2(e) / 2): a Gaussian is 2^−z² in units of σ / Z_SCALE. */
  static final double Z_SCALE = Math.sqrt(Elementary.LOG2_E / 2);

  static final double SQRT_2PI = Math.sqrt(2 * Math.PI);

  /** A mode narrower than this share of its mean is lost between doubles. */
  private static final double RESOLUTION = 0x1p-51;

  private final Lanes lanes;
  private final Mixture mixture;

  /** Where a mode begins and ends, and the widest panel that it allows. */
  private final double[] from = new double[Channel.MODES];

  private final double[] to = new double[Channel.MODES];
  private final double[] span = new double[Channel.MODES];
  private final double[] inverseHeight = new double[Channel.MODES];
  private int modes;
  private boolean valid;

  /** Makes a workspace for full accuracy. */
  public Quadrature(Kernel kernel) {
    this(kernel, PanelRule.FINE);
  }

  Quadrature(Kernel kernel, PanelRule rule) {
    lanes = kernel.lanes();
    mixture = new Mixture(rule);
    Arrays.fill(inverseHeight, 1);
  }

  /** Returns the information in bits, or NaN if a mode has no finite mean and positive variance. */
  public double information(Channel channel) {
    valid = true;
    for (int i = 0; i < channel.inputs; i++) {
      addInput(channel, i);
    }
    double bits = channel.capacity - equivocation();
    for (int rest = channel.bistable; rest != 0; rest &= rest - 1) {
      addInput(channel, Integer.numberOfTrailingZeros(rest));
      bits += equivocation();
    }
    return valid ? Math.max(0, Math.min(channel.capacity, bits)) : Double.NaN;
  }

  private void addInput(Channel channel, int input) {
    int rarity = channel.isBistable(input) ? 2 * channel.inputs : channel.inputs;
    addMode(channel.mean[input], channel.variance[input], rarity);
    if (channel.isBistable(input)) {
      addMode(channel.secondMean[input], channel.secondVariance[input], rarity);
    }
  }

  private void addMode(double mean, double variance, int rarity) {
    double deviation = Math.sqrt(variance);
    valid &= deviation > RESOLUTION * Math.abs(mean) && deviation < Double.POSITIVE_INFINITY;
    mixture.mean[modes] = mean;
    mixture.scale[modes] = Z_SCALE / deviation;
    inverseHeight[modes] = deviation * rarity * SQRT_2PI;
    from[modes] = mean - mixture.rule.reach * deviation;
    to[modes] = mean + mixture.rule.reach * deviation;
    span[modes++] = mixture.rule.panel * deviation;
  }

  /** Integrates the modes added so far, and clears them. */
  private double equivocation() {
    int count = modes;
    modes = 0;
    lanes.log2(inverseHeight, mixture.depth);
    Arrays.fill(mixture.sums, 0);
    double left = -Double.MAX_VALUE;
    while (valid && left < Double.MAX_VALUE) {
      double right = Double.MAX_VALUE;
      for (int k = 0; k < count; k++) {
        double limit = left + span[k] > from[k] ? left + span[k] : from[k];
        right = left < to[k] && limit < right ? limit : right;
      }
      int active = 0;
      for (int k = 0; k < count; k++) {
        active |= from[k] < right && left < to[k] ? 1 << k : 0;
      }
      if (Integer.bitCount(active) > 1) {
        lanes.addPanel(mixture, left, right - left, active);
      }
      left = right;
    }
    double sum = 0;
    for (double partial : mixture.sums) {
      sum += partial;
    }
    return sum;
  }
}
