package org.evolv.internal.quadrature.batch;

import java.util.Arrays;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Mutual information within 1e-5 bits, for up to 32 channels at once. They are the lanes of one set
 * of arrays, and sets of lanes are bit masks. It also gives derivatives, on that rule or on the
 * fine one. A channel that floats cannot hold goes to {@link Quadrature}.
 */
public final class QuadratureBatch {
  /**
   * With this many of 16 neighbouring lanes wanted, they stay in their places, and are not packed.
   */
  private static final int DENSE = 11;

  private final Kernel kernel;
  private final int mostModes;

  private final Quadrature precise;
  private final MixtureQueue wholes;

  /**
   * The modes of single inputs queue apart, so that they are not laid out as many as a channel's.
   */
  private final MixtureQueue parts;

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

    precise = new Quadrature(kernel, rule, mostModes);
    wholes = new MixtureQueue(kernel, rule, mostModes, -1);
    parts = new MixtureQueue(kernel, rule, mostModes, 1);
  }

  /**
   * Writes the information of some lanes, each independent of the others. Other entries may change.
   *
   * @param smooth the lanes to integrate in doubles, which leaves them a roughness of 1e-10 bits
   */
  public void information(Channel[] channels, int lanes, int smooth, double[] bits) {
    integrate(channels, lanes, lanes & smooth, bits, null);
  }

  /**
   * As {@link #information(Channel[], int, int, double[])} in floats, to the same bits, and adds
   * the derivatives by each mode's mean and variance to arrays that are laid out as the channels'
   * own. Times σ and the variance, they are within 5e-5 bits. Beside a NaN they mean nothing.
   */
  public void information(
      Channel[] channels, int lanes, double[] bits, double[][] byMean, double[][] byVariance) {

    wanted.byMean = byMean;
    wanted.byVariance = byVariance;
    integrate(channels, lanes, wholes.mixtures.fine ? lanes : 0, bits, wanted);
  }

  /**
   * The same in doubles, as accurate and as smooth as {@link Quadrature#fine}, though not to its
   * bits. The derivatives are within 1e-7.
   */
  public void fineInformation(
      Channel[] channels, int lanes, double[] bits, double[][] byMean, double[][] byVariance) {
    if (fine == null) {
      fine = onFineRule();
    }
    fine.information(channels, lanes, bits, byMean, byVariance);
  }

  private QuadratureBatch onFineRule() {
    return new QuadratureBatch(kernel, PanelRule.FINE, mostModes);
  }

  private void integrate(
      Channel[] channels, int lanes, int smooth, double[] bits, @Nullable Derivatives derivatives) {
    wholes.begin(channels, smooth);
    parts.begin(channels, smooth);
    Arrays.fill(bits, channels[0].capacity);
    int multimodal = lanes & channels[0].multimodalLanes();
    int scattered = 0;
    int refused = 0;
    for (int first = 0; first < channels.length; first += FloatWorkspace.COUNT) {
      int block = lanes & FloatWorkspace.ALL << first;
      if (Integer.bitCount(block) >= DENSE && wholes.offerBlock(first, block)) {
        refused |= wholes.addFurtherModes(block & multimodal);
        wholes.drain(bits, derivatives);
      } else {
        scattered |= block;
      }
    }
    for (; scattered != 0; scattered &= scattered - 1) {
      int n = Integer.numberOfTrailingZeros(scattered);
      refused |= wholes.offerChannel(n) ? 0 : 1 << n;
      if (wholes.mixtures.size == FloatWorkspace.COUNT) {
        wholes.drain(bits, derivatives);
      }
    }
    wholes.drain(bits, derivatives);
    addParts(channels, multimodal & ~refused, bits, derivatives);
    for (int rest = smooth; rest != 0; rest &= rest - 1) {
      int n = Integer.numberOfTrailingZeros(rest);
      double capacity = channels[n].capacity;
      bits[n] = bits[n] < 0 ? 0 : bits[n] > capacity ? capacity : bits[n];
    }
    for (; refused != 0; refused &= refused - 1) {
      int n = Integer.numberOfTrailingZeros(refused);
      bits[n] =
          derivatives == null
              ? precise.information(channels[n])
              : precise.information(channels[n], derivatives.byMean, derivatives.byVariance);
    }
  }

  private void addParts(
      Channel[] channels, int lanes, double[] bits, @Nullable Derivatives derivatives) {
    for (; lanes != 0; lanes &= lanes - 1) {
      int n = Integer.numberOfTrailingZeros(lanes);
      for (int rest = channels[n].multimodal(); rest != 0; rest &= rest - 1) {
        int input = Integer.numberOfTrailingZeros(rest);
        if (!isTwoModesApart(channels[n], input)) {
          parts.addInput(n, input);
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
}
