package org.evolv.internal.kernel;

/**
 * Mutual information within 1e-5 bits, for many channels at once. A channel that floats cannot hold
 * goes to {@link Quadrature}.
 */
public final class QuadratureBatch {
  /** A float places a mode 64 σ from zero to within 4e-6 σ; at 128 σ the error passes 1e-5 bits. */
  private static final double MAX_SQUARED_OFFSET = 64 * 64;

  /** Between these variances no lifted density overflows or becomes subnormal. */
  private static final double MIN_VARIANCE = 1e-24;

  private static final double MAX_VARIANCE = 1e16;

  private final Lanes lanes;
  private final Quadrature precise;
  private final Queue wholes = new Queue(-1);

  /**
   * The two modes of bistable inputs queue apart, so that they are laid out as two and not as 16.
   */
  private final Queue pairs = new Queue(1);

  private final float[] sums = new float[PanelRule.ORDER];

  /** Makes a workspace. */
  public QuadratureBatch(Kernel kernel) {
    lanes = kernel.lanes();
    precise = new Quadrature(kernel, PanelRule.COARSE);
  }

  /** Writes the information of the first {@code count} channels, each independent of the others. */
  public void information(Channel[] channels, int count, double[] bits) {
    for (int n = 0; n < count; n++) {
      Channel channel = channels[n];
      if (wholes.offer(channel, n)) {
        bits[n] = channel.capacity;
        if (wholes.mixtures.size == Mixtures.COUNT) {
          wholes.drain(bits);
        }
      } else {
        bits[n] = precise.information(channel);
      }
    }
    wholes.drain(bits);
    for (int n = 0; n < count; n++) {
      if (channels[n].bistable != 0 && fits(channels[n])) {
        for (int rest = channels[n].bistable; rest != 0; rest &= rest - 1) {
          pairs.offerPair(channels[n], Integer.numberOfTrailingZeros(rest), n);
          if (pairs.mixtures.size == Mixtures.COUNT) {
            pairs.drain(bits);
          }
        }
      }
    }
    pairs.drain(bits);
  }

  private static boolean fits(Channel channel) {
    for (int i = 0; i < channel.inputs; i++) {
      if (!fits(channel.mean[i], channel.variance[i])) {
        return false;
      }
    }
    for (int rest = channel.bistable; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if (!fits(channel.secondMean[i], channel.secondVariance[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(double mean, double variance) {
    return mean * mean + MAX_SQUARED_OFFSET * MIN_VARIANCE < MAX_SQUARED_OFFSET * variance
        && variance < MAX_VARIANCE;
  }

  /**
   * Mixtures whose equivocations are due to be added, with a sign, to their channels' information.
   */
  private final class Queue {
    final Mixtures mixtures = new Mixtures();
    private final int[] owner = new int[Mixtures.COUNT];
    private final int sign;

    Queue(int sign) {
      this.sign = sign;
    }

    boolean offer(Channel channel, int index) {
      if (!fits(channel)) {
        return false;
      }
      int lane = mixtures.size;
      int mode = 0;
      for (; mode < channel.inputs; mode++) {
        put(lane, mode, channel.mean[mode], channel.variance[mode], channel.inputs);
      }
      for (int rest = channel.bistable; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        mixtures.rarity[i * Mixtures.COUNT + lane] *= 2;
        put(lane, mode++, channel.secondMean[i], channel.secondVariance[i], 2 * channel.inputs);
      }
      close(mode, index);
      return true;
    }

    void offerPair(Channel channel, int input, int index) {
      put(mixtures.size, 0, channel.mean[input], channel.variance[input], 2 * channel.inputs);
      put(
          mixtures.size,
          1,
          channel.secondMean[input],
          channel.secondVariance[input],
          2 * channel.inputs);
      close(2, index);
    }

    private void put(int lane, int mode, double mean, double variance, float rarity) {
      int at = mode * Mixtures.COUNT + lane;
      mixtures.mean[at] = (float) mean;
      mixtures.variance[at] = (float) variance;
      mixtures.rarity[at] = rarity;
    }

    private void close(int modes, int index) {
      mixtures.modes[mixtures.size] = modes;
      mixtures.maxModes = Math.max(mixtures.maxModes, modes);
      owner[mixtures.size++] = index;
    }

    void drain(double[] bits) {
      if (mixtures.size == 0) {
        return;
      }
      for (int lane = 0; lane < Mixtures.COUNT; lane++) {
        // A mode beyond FAR limits no panel and reaches none.
        for (int mode = lane < mixtures.size ? mixtures.modes[lane] : 0;
            mode < mixtures.maxModes;
            mode++) {
          put(lane, mode, 2 * Mixtures.FAR, 1, 1);
        }
      }
      lanes.layOut(mixtures);
      for (int lane = 0; lane < mixtures.size; lane++) {
        lanes.integrate(mixtures, lane, sums);
        float total = 0;
        for (int i = 0; i < PanelRule.ORDER; i += 4) {
          total += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
        }
        bits[owner[lane]] += sign * (double) total;
      }
      mixtures.size = 0;
      mixtures.maxModes = 0;
    }
  }
}
