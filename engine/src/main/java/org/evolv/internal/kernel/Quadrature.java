package org.evolv.internal.kernel;

import java.util.Arrays;
/**
 * Mutual information at full accuracy, for modes of any widths.
 *
 * <p>For weighted modes p_k with sum p, the equivocation H(mode | G) is ∫ p ln p − Σ p_k ln p_k. The
 * integrand vanishes wherever one mode stands alone, and
 *
 * <pre>I = log2(inputs) − H(mode | G) + Σ over bistable inputs H(mode | G, input) / inputs</pre>
 *
 * Each Gauss–Legendre panel is sized by the narrowest mode that reaches it, so none is missed.
 */
public final class Quadrature {
  /** Nodes a panel. */
  static final int ORDER = 16;

  /** The 16-point Gauss–Legendre rule on [−1, 1]. */
  static final double[] NODES = mirror(-1, 0.09501250983763744, 0.2816035507792589, 0.45801677765722737,
      0.6178762444026438, 0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499);

  static final double[] WEIGHTS = mirror(1, 0.18945061045506864, 0.18260341504492364, 0.16915651939500265,
      0.1495959888165767, 0.12462897125553407, 0.0951585116824926, 0.062253523938647456, 0.027152459411754176);

  /** A panel's width in standard deviations; the error is about 1e-10 bits. */
  private static final double PANEL = 2.5;

  /** How many standard deviations a mode reaches; 6e-14 of its mass lies beyond. */
  private static final double REACH = 7.5;

  private static final double SQRT_HALF = Math.sqrt(0.5);
  private static final double INVERSE_SQRT_2PI = 1 / Math.sqrt(2 * Math.PI);

  private final Lanes lanes;
  private final double[] mean = new double[Channel.MODES];
  private final double[] deviation = new double[Channel.MODES];
  private final double[] logHeight = new double[Channel.MODES];
  private final double[] ones = new double[ORDER];
  private final double[] logarithm = new double[ORDER];
  private final double[] term = new double[ORDER];
  private final double[] density = new double[ORDER];
  private final double[] ownEntropy = new double[ORDER];
  private int modes;

  /** Makes a workspace. */
  public Quadrature(Kernel kernel) {
    lanes = kernel.lanes();
    Arrays.fill(ones, 1);
  }

  private static double[] mirror(int sign, double... half) {
    double[] whole = new double[ORDER];
    for (int i = 0; i < half.length; i++) {
      whole[half.length + i] = half[i];
      whole[half.length - 1 - i] = sign * half[i];
    }
    return whole;
  }

  /** Returns the information in bits, or NaN if a mode has no finite mean and positive variance. */
  public double information(Channel channel) {
    double nats = 0;
    for (int i = 0; i < channel.inputs; i++) {
      if (channel.isBistable(i)) {
        modes = 0;
        addInput(channel, i);
        nats += equivocation();
      }
    }
    modes = 0;
    for (int i = 0; i < channel.inputs; i++) {
      addInput(channel, i);
    }
    nats -= equivocation();
    return Math.max(0, Math.min(channel.capacity, channel.capacity + nats * Elementary.LOG2_E));
  }

  private void addInput(Channel channel, int input) {
    double weight = (channel.isBistable(input) ? 0.5 : 1) / channel.inputs;
    addMode(channel.mean[input], channel.variance[input], weight);
    if (channel.isBistable(input)) {
      addMode(channel.secondMean[input], channel.secondVariance[input], weight);
    }
  }

  private void addMode(double modeMean, double variance, double weight) {
    mean[modes] = modeMean;
    deviation[modes] = Math.sqrt(variance);
    logHeight[modes] = Elementary.log(weight * INVERSE_SQRT_2PI / deviation[modes]);
    modes++;
  }

  private double equivocation() {
    double left = Double.POSITIVE_INFINITY;
    for (int k = 0; k < modes; k++) {
      // A mode narrower than the spacing of doubles at its mean cannot be integrated.
      if (!(deviation[k] > Math.ulp(mean[k]) && Double.isFinite(deviation[k]))) {
        return Double.NaN;
      }
      left = Math.min(left, mean[k] - REACH * deviation[k]);
    }
    double sum = 0;
    while (true) {
      double right = Double.POSITIVE_INFINITY;
      for (int k = 0; k < modes; k++) {
        if (mean[k] + REACH * deviation[k] > left) {
          right = Math.min(right, Math.max(left + PANEL * deviation[k], mean[k] - REACH * deviation[k]));
        }
      }
      if (right == Double.POSITIVE_INFINITY) {
        return sum;
      }
      int active = 0;
      for (int k = 0; k < modes; k++) {
        if (mean[k] + REACH * deviation[k] > left && mean[k] - REACH * deviation[k] < right) {
          active |= 1 << k;
        }
      }
      sum += Integer.bitCount(active) > 1 ? panel(left, (right - left) / 2, active) : 0;
      left = right;
    }
  }

  private double panel(double left, double halfWidth, int active) {
    Arrays.fill(density, 0);
    Arrays.fill(ownEntropy, 0);
    for (int rest = active; rest != 0; rest &= rest - 1) {
      int k = Integer.numberOfTrailingZeros(rest);
      double scale = SQRT_HALF / deviation[k];
      // The edge less the mean comes first, since both may be 1e10 standard deviations from zero.
      lanes.parabola(NODES, (left - mean[k] + halfWidth) * scale, halfWidth * scale, logHeight[k], logarithm);
      lanes.exp(logarithm, term, Double.POSITIVE_INFINITY);
      lanes.addProduct(density, term, ones);
      lanes.addProduct(ownEntropy, term, logarithm);
    }
    lanes.log(density, logarithm);
    double sum = 0;
    for (int i = 0; i < ORDER; i++) {
      sum += WEIGHTS[i] * (density[i] * logarithm[i] - ownEntropy[i]);
    }
    return sum * halfWidth;
  }
}
