package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;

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
  public static final double Z_SCALE = Math.sqrt(Elementary.LOG2_E / 2);

  /** The variance of z. */
  public static final double Z_VARIANCE = Z_SCALE * Z_SCALE;

  public static final double SQRT_2PI = Math.sqrt(2 * Math.PI);

  /** A mode narrower than this share of its mean is lost between doubles. */
  private static final double RESOLUTION = 0x1p-51;

  private final PanelRule rule;
  private final Stretch stretch;

  /** Where a mode begins and ends, and the widest panel that it allows. */
  private final double[] from;

  private final double[] to;
  private final double[] span;

  /** The modes in the order in which they begin. */
  private final int[] order;

  private final double[] flatByMean;
  private final double[] flatByVariance;

  private int modes;
  private boolean valid;

  /** Among the open modes: where the first ends, and the widest panel that all allow. */
  private double firstEnd;

  private double widest;

  /** Makes a workspace on a rule. */
  public Quadrature(Kernel kernel, PanelRule rule, int mostModes) {
    this.rule = rule;
    stretch = new Stretch(kernel, rule, mostModes);
    from = new double[mostModes];
    to = new double[mostModes];
    span = new double[mostModes];
    order = new int[mostModes];
    flatByMean = new double[mostModes];
    flatByVariance = new double[mostModes];
  }

  /** Makes a workspace, good to 2e-9 bits, for channels with up to this many modes in all. */
  public static Quadrature fine(Kernel kernel, int mostModes) {
    return new Quadrature(kernel, PanelRule.FINE, mostModes);
  }

  /** Makes one that is good to 1e-5 bits. It is smooth to 1e-11. */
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

  /**
   * As {@link #information(Channel)}, and adds its derivatives by each mode's mean and variance to
   * arrays that are laid out as the channel's own. Beside a NaN they mean nothing.
   */
  public double information(Channel channel, double[][] byMean, double[][] byVariance) {
    double bits = differentiate(channel, flatByMean, flatByVariance);
    for (int i = 0, k = 0; i < channel.inputs; i++) {
      int at = channel.at(i);
      for (int mode = 0; mode < channel.modes(i); mode++, k++) {
        byMean[mode][at] += flatByMean[k];
        byVariance[mode][at] += flatByVariance[k] / channel.variance[mode][at];
      }
    }
    return bits;
  }

  private double differentiate(Channel channel, double[] byMean, double[] byVariance) {
    Moments moments = stretch.moments == null ? new Moments(stretch, from.length) : stretch.moments;
    stretch.moments = moments;
    valid = true;
    for (int i = 0; i < channel.inputs; i++) {
      addInput(channel, i);
    }
    Arrays.fill(byMean, 0, modes, 0);
    Arrays.fill(byVariance, 0, modes, 0);
    double bits = channel.capacity + equivocation(-1, moments, byMean, byVariance, 0);
    for (int i = 0, at = 0;
        channel.multimodal() != 0 && i < channel.inputs;
        at += channel.modes(i++)) {
      if (channel.modes(i) > 1) {
        addInput(channel, i);
        bits += equivocation(1, moments, byMean, byVariance, at);
      }
    }
    return valid ? Math.max(0, Math.min(channel.capacity, bits)) : Double.NaN;
  }

  /** Returns the equivocation with a sign, and adds its derivatives from some place on. */
  private double equivocation(
      int sign, Moments moments, double[] byMean, double[] byVariance, int at) {
    int count = modes;
    Arrays.fill(moments.first, 0, count, 0);
    Arrays.fill(moments.second, 0, count, 0);
    double bits = equivocation();
    for (int k = 0; k != count; k++) {
      byMean[at + k] += sign * moments.first[k] * stretch.scale[k] / Z_SCALE;
      byVariance[at + k] += sign * moments.second[k];
    }
    return sign * bits;
  }

  private void addInput(Channel channel, int input) {
    int count = channel.modes(input);
    int at = channel.at(input);
    int mode = 0;
    do {
      stretch.mean[modes] = channel.mean[mode][at];
      stretch.variance[modes] = channel.variance[mode][at];
      stretch.rarity[modes++] = count * channel.inputs;
    } while (++mode < count);
  }

  /** Finds where the modes begin and end, and puts them in order. */
  private void arrange(int count) {
    stretch.shape(count);
    for (int k = 0; k != count; k++) {
      double mean = stretch.mean[k];
      double deviation = stretch.deviation[k];
      valid &= deviation > RESOLUTION * Math.abs(mean) && deviation < Double.POSITIVE_INFINITY;
      from[k] = mean - rule.reach * deviation;
      to[k] = mean + rule.reach * deviation;
      span[k] = rule.panel * deviation;
      int place = k;
      for (; place > 0 && from[k] < from[order[place - 1]]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = k;
    }
  }

  /** Integrates the modes added so far from left to right, and clears them. */
  private double equivocation() {
    int count = modes;
    modes = 0;
    arrange(count);
    double left = -Double.MAX_VALUE;
    firstEnd = widest = Double.MAX_VALUE;
    for (int next = 0; valid; ) {
      if (firstEnd <= left) {
        closeEnded(left);
      }
      if (stretch.openModes < 2) {
        if (next == count) {
          break;
        }
        left = left < from[order[next]] ? from[order[next]] : left;
        open(order[next++]);
        continue;
      }
      double right = left + widest;
      int reached = next;
      for (; reached < count && from[order[reached]] < right; reached++) {
        int k = order[reached];
        if (left + span[k] < right) {
          right = left + span[k] < from[k] ? from[k] : left + span[k];
        }
      }
      stretch.makeRoom(left, right);
      while (next < reached && from[order[next]] < right) {
        open(order[next++]);
      }
      stretch.addPanel(left, right);
      left = right;
    }
    return stretch.finish();
  }

  private void open(int mode) {
    stretch.open(mode);
    admit(mode);
  }

  private void admit(int mode) {
    firstEnd = to[mode] < firstEnd ? to[mode] : firstEnd;
    widest = span[mode] < widest ? span[mode] : widest;
  }

  private void closeEnded(double left) {
    firstEnd = widest = Double.MAX_VALUE;
    for (int j = stretch.openModes - 1; j >= 0; j--) {
      if (to[stretch.open[j]] <= left) {
        stretch.close(j);
      } else {
        admit(stretch.open[j]);
      }
    }
  }
}
