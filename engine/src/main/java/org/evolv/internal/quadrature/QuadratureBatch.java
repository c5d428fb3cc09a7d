package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Mutual information within 1e-5 bits, for many channels, best a multiple of 16. It also gives
 * derivatives, on that rule or on the fine one. A channel that floats cannot hold goes to {@link
 * Quadrature}.
 */
public final class QuadratureBatch {
  /** A float places a mode 64 σ from zero to within 4e-6 σ; at 128 σ the error passes 1e-5 bits. */
  private static final double MAX_SQUARED_OFFSET = 64 * 64;

  /** Between these variances no lifted density overflows or becomes subnormal. */
  private static final double MIN_VARIANCE = 1e-24;

  private static final double MAX_VARIANCE = 1e16;

  private final Kernel kernel;
  private final int mostModes;
  private final FloatPanels panels;
  private final Quadrature precise;
  private final Queue wholes;

  /**
   * The modes of single inputs queue apart, so that they are not laid out as many as a channel's.
   */
  private final Queue parts;

  /** The places of the channels that have parts to add. It grows to the largest call. */
  private int[] multimodal = new int[FloatWorkspace.COUNT];

  private final Derivatives wanted = new Derivatives();

  /** The same for the fine rule, from when it is first wanted. */
  private @Nullable QuadratureBatch fine;

  /** Makes a workspace for channels with up to this many modes in all. */
  public QuadratureBatch(Kernel kernel, int mostModes) {
    this(kernel, PanelRule.COARSE, mostModes);
  }

  private QuadratureBatch(Kernel kernel, PanelRule rule, int mostModes) {
    this.kernel = kernel;
    this.mostModes = mostModes;
    panels = FloatPanels.of(kernel);
    precise = new Quadrature(kernel, rule, mostModes);
    wholes = new Queue(-1, rule);
    parts = new Queue(1, rule);
  }

  /** Writes the information of the first {@code count} channels, each independent of the others. */
  public void information(Channel[] channels, int count, double[] bits) {
    integrate(channels, count, bits, null);
  }

  /**
   * As {@link #information(Channel[], int, double[])}, to the same bits, and adds the derivatives
   * by each mode's mean and variance to arrays that are laid out as the channels' own, of which
   * each is a lane. Times σ and the variance, they are within 5e-5 bits. Beside a NaN they mean
   * nothing.
   */
  public void information(
      Channel[] channels, int count, double[] bits, double[][] byMean, double[][] byVariance) {
    wanted.channels = channels;
    wanted.byMean = byMean;
    wanted.byVariance = byVariance;
    integrate(channels, count, bits, wanted);
  }

  /**
   * The same in doubles, as accurate and as smooth as {@link Quadrature#fine}, though not to its
   * bits. The derivatives are within 1e-7.
   */
  public void fineInformation(
      Channel[] channels, int count, double[] bits, double[][] byMean, double[][] byVariance) {
    if (fine == null) {
      fine = onFineRule();
    }
    fine.information(channels, count, bits, byMean, byVariance);
    for (int n = 0; n != count; n++) {
      bits[n] = Math.max(0, Math.min(channels[n].capacity, bits[n]));
    }
  }

  private QuadratureBatch onFineRule() {
    return new QuadratureBatch(kernel, PanelRule.FINE, mostModes);
  }

  private void integrate(
      Channel[] channels, int count, double[] bits, @Nullable Derivatives derivatives) {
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
          wholes.drain(bits, derivatives);
        }
      } else {
        bits[n] =
            derivatives == null
                ? precise.information(channel)
                : precise.information(channel, derivatives.byMean, derivatives.byVariance);
      }
    }
    wholes.drain(bits, derivatives);
    for (int k = 0; k < pending; k++) {
      int n = multimodal[k];
      for (int rest = channels[n].multimodal(); rest != 0; rest &= rest - 1) {
        int input = Integer.numberOfTrailingZeros(rest);
        if (!isTwoModesApart(channels[n], input)) {
          parts.addInput(channels[n], input, n);
        }
        if (parts.mixtures.size == FloatWorkspace.COUNT) {
          parts.drain(bits, derivatives);
        }
      }
    }
    parts.drain(bits, derivatives);
  }

  /** Most bistable inputs have modes beyond each other's reach, which add nothing. */
  private boolean isTwoModesApart(Channel channel, int input) {
    int at = channel.at(input);
    double widths = Math.sqrt(channel.variance[0][at]) + Math.sqrt(channel.variance[1][at]);
    return channel.modes(input) == 2
        && Math.abs(channel.mean[0][at] - channel.mean[1][at]) > parts.mixtures.reach * widths;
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

    /** The inputs of its owner that each mixture holds, as a bit mask. */
    private final int[] inputs = new int[FloatWorkspace.COUNT];

    private final int sign;

    /** Null on the coarse rule. */
    private final @Nullable DoubleWorkspace doubles;

    Queue(int sign, PanelRule rule) {
      this.sign = sign;
      mixtures = new FloatWorkspace(rule, Math.min(mostModes, FloatWorkspace.MAX_MODES));
      doubles = mixtures.fine ? new DoubleWorkspace(kernel, mixtures) : null;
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
        close(mode, index, -1);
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
      close(mode, index, -1);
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
      close(count, index, 1 << input);
    }

    private void put(int lane, int mode, double mean, double variance, float rarity) {
      int at = mode * FloatWorkspace.COUNT + lane;
      mixtures.mean[at] = (float) mean;
      mixtures.variance[at] = (float) variance;
      mixtures.rarity[at] = rarity;
    }

    private void close(int modes, int index, int inputMask) {
      inputs[mixtures.size] = inputMask;
      mixtures.modes[mixtures.size] = modes;
      mixtures.maxModes = Math.max(mixtures.maxModes, modes);
      owner[mixtures.size++] = index;
    }

    void drain(double[] bits, @Nullable Derivatives derivatives) {
      if (mixtures.size == 0) {
        return;
      }
      panels.layOut(mixtures);
      mixtures.list();
      if (doubles == null || derivatives == null) {
        integrateFloats(bits, derivatives != null);
      } else {
        integrateDoubles(bits, doubles, derivatives.channels);
      }
      for (int lane = 0; derivatives != null && lane < mixtures.size; lane++) {
        derivatives.add(owner[lane], inputs[lane], sign, lane, mixtures, doubles);
      }
      mixtures.clear();
    }

    private void integrateFloats(double[] bits, boolean withMoments) {
      Arrays.fill(mixtures.sums, 0);
      mixtures.keepsLogs = withMoments;
      panels.integrate(mixtures);
      for (int lane = 0; lane < mixtures.size; lane++) {
        bits[owner[lane]] += sign * (double) mixtures.total(lane);
      }
      if (withMoments) {
        mixtures.clearMoments();
        panels.addMoments(mixtures);
      }
    }

    private void integrateDoubles(double[] bits, DoubleWorkspace workspace, Channel[] channels) {
      for (int lane = 0; lane < mixtures.size; lane++) {
        workspace.load(lane, channels[owner[lane]], inputs[lane]);
      }
      workspace.integrate();
      for (int lane = 0; lane < mixtures.size; lane++) {
        bits[owner[lane]] += sign * workspace.total(lane);
      }
    }
  }
}
