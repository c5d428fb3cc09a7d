package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * Mutual information in doubles, for modes of any widths.
 *
 * <p>For weighted modes p_k with sum p, the equivocation H(mode | x) is ∫ p log p − Σ p_k log p_k.
 * The integrand vanishes wherever one mode stands alone, and
 *
 * <pre>I = log2(inputs) − H(mode | x) + Σ over multimodal inputs H(mode | x, input) / inputs</pre>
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
  private final DoublePanels panels;
  private final DoubleWorkspace mixture;

  /** Where a mode begins and ends, and the widest panel that it allows. */
  private final double[] from;

  private final double[] to;
  private final double[] span;
  private final double[] inverseHeight;
  private int modes;
  private boolean valid;

  private Quadrature(Kernel kernel, PanelRule rule, int mostModes) {
    lanes = Lanes.of(kernel);
    panels = DoublePanels.of(kernel);
    mixture = new DoubleWorkspace(rule, mostModes);
    from = new double[mostModes];
    to = new double[mostModes];
    span = new double[mostModes];
    inverseHeight = new double[Lanes.padded(mostModes)];
    Arrays.fill(inverseHeight, 1);
  }

  /** Makes a workspace, good to 1e-9 bits, for channels with up to this many modes in all. */
  public static Quadrature fine(Kernel kernel, int mostModes) {
    return new Quadrature(kernel, PanelRule.FINE, mostModes);
  }

  /** Makes one that is good to 1e-5 bits. Unlike {@link QuadratureBatch} it is smooth to 1e-11. */
  public static Quadrature coarse(Kernel kernel, int mostModes) {
    return new Quadrature(kernel, PanelRule.COARSE, mostModes);
  }

  /** Returns the information in bits, or NaN if a mode has no finite mean and positive variance. */
  public double information(Channel channel) {
    valid = true;
    for (int i = 0; i < channel.inputs; i++) {
      addInput(channel, i);
    }
    double bits = channel.capacity - equivocation();
    for (int rest = channel.multimodal(); rest != 0; rest &= rest - 1) {
      addInput(channel, Integer.numberOfTrailingZeros(rest));
      bits += equivocation();
    }
    return valid ? Math.max(0, Math.min(channel.capacity, bits)) : Double.NaN;
  }

  private void addInput(Channel channel, int input) {
    int count = channel.modes(input);
    int mode = 0;
    do {
      addMode(channel.mean[mode][input], channel.variance[mode][input], count * channel.inputs);
    } while (++mode < count);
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
      int reaching = 0;
      for (int k = 0; k < count; k++) {
        mixture.active[reaching] = k;
        reaching += from[k] < right && left < to[k] ? 1 : 0;
      }
      if (reaching > 1) {
        mixture.active[reaching] = -1;
        panels.addPanel(mixture, left, right - left);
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
