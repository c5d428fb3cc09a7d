package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;

/**
 * Mutual information within 1e-5 bits, for many channels, best a multiple of 16. A channel that
 * floats cannot hold goes to {@link Quadrature}.
 */
public final class QuadratureBatch {
  /** A float places a mode 64 σ from zero to within 4e-6 σ; at 128 σ the error passes 1e-5 bits. */
  private static final double MAX_SQUARED_OFFSET = 64 * 64;

  /** Between these variances no lifted density overflows or becomes subnormal. */
  private static final double MIN_VARIANCE = 1e-24;

  private static final double MAX_VARIANCE = 1e16;

  private final FloatPanels panels;
  private final Quadrature precise;
  private final Queue wholes;

  /**
   * The modes of single inputs queue apart, so that they are not laid out as many as a channel's.
   */
  private final Queue parts;

  /** The places of the channels that have parts to add. It grows to the largest call. */
  private int[] multimodal = new int[FloatWorkspace.COUNT];

  /** Makes a workspace for channels with up to this many modes in all. */
  public QuadratureBatch(Kernel kernel, int mostModes) {
    panels = FloatPanels.of(kernel);
    precise = Quadrature.coarse(kernel, mostModes);
    wholes = new Queue(-1, Math.min(mostModes, FloatWorkspace.MAX_MODES));
    parts = new Queue(1, Math.min(mostModes, FloatWorkspace.MAX_MODES));
  }

  /** Writes the information of the first {@code count} channels, each independent of the others. */
  public void information(Channel[] channels, int count, double[] bits) {
    if (multimodal.length < count) {
      multimodal = new int[count];
    }
    int pending = 0;
    for (int n = 0; n < count; n++) {
      Channel channel = channels[n];
      if (wholes.offerChannel(channel, n)) {
        bits[n] = channel.capacity;
        multimodal[pending] = n;
        pending += channel.multimodal() != 0 ? 1 : 0;
        if (wholes.mixtures.size == FloatWorkspace.COUNT) {
          wholes.drain(bits);
        }
      } else {
        bits[n] = precise.information(channel);
      }
    }
    wholes.drain(bits);
    for (int k = 0; k < pending; k++) {
      int n = multimodal[k];
      for (int rest = channels[n].multimodal(); rest != 0; rest &= rest - 1) {
        int input = Integer.numberOfTrailingZeros(rest);
        if (!isTwoModesApart(channels[n], input)) {
          parts.addInput(channels[n], input, n);
        }
        if (parts.mixtures.size == FloatWorkspace.COUNT) {
          parts.drain(bits);
        }
      }
    }
    parts.drain(bits);
  }

  /**
   * As {@link #information(Channel[], int, double[])}, and adds the derivatives by each mode's mean
   * and variance to arrays that are laid out as the channels' own, of which each is a lane.
   */
  public void information(
      Channel[] channels, int count, double[] bits, double[][] byMean, double[][] byVariance) {
    for (int n = 0; n < count; n++) {
      bits[n] = precise.information(channels[n], byMean, byVariance);
    }
  }

  /** Most bistable inputs have modes beyond each other's reach, which add nothing. */
  private static boolean isTwoModesApart(Channel channel, int input) {
    int at = channel.at(input);
    double widths = Math.sqrt(channel.variance[0][at]) + Math.sqrt(channel.variance[1][at]);
    return channel.modes(input) == 2
        && Math.abs(channel.mean[0][at] - channel.mean[1][at]) > FloatWorkspace.REACH * widths;
  }

  private static boolean fits(double mean, double variance) {
    return mean * mean + MAX_SQUARED_OFFSET * MIN_VARIANCE < MAX_SQUARED_OFFSET * variance
        && variance < MAX_VARIANCE;
  }

  /**
   * Mixtures whose equivocations are due to be added, with a sign, to their channels' information.
   */
  private final class Queue {
    final FloatWorkspace mixtures;
    private final int[] owner = new int[FloatWorkspace.COUNT];
    private final int sign;

    Queue(int sign, int mostModes) {
      this.sign = sign;
      mixtures = new FloatWorkspace(mostModes);
    }

    /** Adds a channel if floats can hold it. */
    boolean offerChannel(Channel channel, int index) {
      int lane = mixtures.size;
      double[] mean = channel.mean[0];
      double[] variance = channel.variance[0];
      int mode = 0;
      for (int at = channel.offset; mode < channel.inputs; mode++, at += channel.stride) {
        if (!fits(mean[at], variance[at])) {
          return refuse(mode);
        }
        put(lane, mode, mean[at], variance[at], channel.inputs);
      }
      // Most channels have no further mode, and this test spares them the set-up of two loops.
      if (channel.multimodal() == 0) {
        close(mode, index);
        return true;
      }
      for (int m = 1; channel.present[m] != 0; m++) {
        for (int rest = channel.present[m]; rest != 0; rest &= rest - 1) {
          int i = Integer.numberOfTrailingZeros(rest);
          if (mode == FloatWorkspace.MAX_MODES
              || !fits(channel.mean[m][channel.at(i)], channel.variance[m][channel.at(i)])) {
            return refuse(mode);
          }
          int rarity = channel.modes(i) * channel.inputs;
          mixtures.rarity[i * FloatWorkspace.COUNT + lane] = rarity;
          put(
              lane,
              mode++,
              channel.mean[m][channel.at(i)],
              channel.variance[m][channel.at(i)],
              rarity);
        }
      }
      close(mode, index);
      return true;
    }

    private boolean refuse(int modesPut) {
      for (int mode = 0; mode < modesPut; mode++) {
        put(mixtures.size, mode, -FloatWorkspace.FAR, 1, 1);
      }
      return false;
    }

    void addInput(Channel channel, int input, int index) {
      int count = channel.modes(input);
      int rarity = count * channel.inputs;
      for (int m = 0; m < count; m++) {
        put(
            mixtures.size,
            m,
            channel.mean[m][channel.at(input)],
            channel.variance[m][channel.at(input)],
            rarity);
      }
      close(count, index);
    }

    private void put(int lane, int mode, double mean, double variance, float rarity) {
      int at = mode * FloatWorkspace.COUNT + lane;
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
      panels.layOut(mixtures);
      mixtures.list();
      Arrays.fill(mixtures.sums, 0);
      panels.integrate(mixtures);
      for (int lane = 0; lane < mixtures.size; lane++) {
        bits[owner[lane]] += sign * (double) mixtures.total(lane);
      }
      mixtures.clear();
    }
  }
}
