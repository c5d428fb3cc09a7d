package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;
import static org.evolv.internal.quadrature.batch.FloatWorkspace.fits;

import java.util.Arrays;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Mixtures whose equivocations are due to be added, with a sign, to their channels' information.
 */
final class MixtureQueue {
  private final PanelLayout layout;
  private final FloatPanels panels;
  final FloatWorkspace mixtures;
  private final int[] owner = new int[COUNT];

  /** The inputs of its owner that each mixture holds, as a bit mask. */
  private final int[] inputs = new int[COUNT];

  private final int sign;

  private final DoubleWorkspace doubles;

  /** The channels of the call under way, and those of them that are integrated in doubles. */
  private Channel[] channels = {};

  private int smooth;

  MixtureQueue(Kernel kernel, PanelRule rule, int mostModes, int sign) {
    layout = PanelLayout.of(kernel);
    panels = FloatPanels.of(kernel);
    this.sign = sign;
    mixtures = new FloatWorkspace(rule, Math.min(mostModes, FloatWorkspace.MAX_MODES));
    doubles = new DoubleWorkspace(kernel, rule, mixtures);
  }

  void begin(Channel[] all, int inDoubles) {
    channels = all;
    smooth = inDoubles;
  }

  /**
   * Fills the empty queue with the first modes of 16 neighbouring lanes, of which some are wanted.
   * Returns false, and leaves it empty, unless floats can hold them all.
   */
  boolean offerBlock(int first, int wanted) {
    Channel leftmost = channels[first];
    if (first + COUNT > channels.length) {
      return false;
    }
    mixtures.maxModes = leftmost.inputs;
    if (!layout.load(mixtures, leftmost)) {
      mixtures.clear();
      return false;
    }
    for (int lane = 0; lane != COUNT; lane++) {
      inputs[lane] = -1;
      mixtures.modes[lane] = leftmost.inputs;
      owner[lane] = first + lane;
    }
    mixtures.size = COUNT;
    for (int rest = ~wanted >>> first & FloatWorkspace.ALL; rest != 0; rest &= rest - 1) {
      blank(Integer.numberOfTrailingZeros(rest), leftmost.inputs);
    }
    return true;
  }

  /** Then adds the further modes of some lanes, and returns those that floats cannot hold. */
  int addFurtherModes(int lanes) {
    int refused = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int n = Integer.numberOfTrailingZeros(rest);
      refused |= addFurtherModes(channels[n], n % COUNT) ? 0 : 1 << n;
    }
    return refused;
  }

  private boolean addFurtherModes(Channel channel, int lane) {
    int mode = channel.inputs;
    for (int m = 1; channel.present[m] != 0; m++) {
      double[] mean = channel.mean[m];
      double[] variance = channel.variance[m];
      for (int rest = channel.present[m]; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        int at = channel.at(i);
        if (mode == FloatWorkspace.MAX_MODES || !fits(mean[at], variance[at])) {
          blank(lane, mode);
          return false;
        }
        int rarity = channel.modes(i) * channel.inputs;
        mixtures.rarity[i * COUNT + lane] = rarity;
        mixtures.put(lane, mode++, mean[at], variance[at], rarity);
      }
    }
    mixtures.setModes(lane, mode);
    return true;
  }

  /** Adds a channel if floats can hold it. */
  boolean offerChannel(int index) {
    Channel channel = channels[index];
    int lane = mixtures.size;
    if (!mixtures.load(lane, channel, channel.offset)) {
      blank(lane, channel.inputs);
      return false;
    } else if (!addFurtherModes(channel, lane)) {
      return false;
    }
    close(index, -1);
    return true;
  }

  /** Takes so many modes out of a lane, which then adds nothing to its owner. */
  private void blank(int lane, int modes) {
    for (int mode = 0; mode != modes; mode++) {
      mixtures.put(lane, mode, -FloatWorkspace.FAR, 1, 1);
    }
    mixtures.modes[lane] = inputs[lane] = 0;
  }

  void addInput(int index, int input) {
    Channel channel = channels[index];
    int count = channel.modes(input);
    int rarity = count * channel.inputs;
    for (int m = 0; m < count; m++) {
      mixtures.put(
          mixtures.size,
          m,
          channel.mean[m][channel.at(input)],
          channel.variance[m][channel.at(input)],
          rarity);
    }
    mixtures.setModes(mixtures.size, count);
    close(index, 1 << input);
  }

  private void close(int index, int inputMask) {
    inputs[mixtures.size] = inputMask;
    owner[mixtures.size++] = index;
  }

  void drain(double[] bits, @Nullable Derivatives derivatives) {
    if (mixtures.size == 0) {
      return;
    }
    int inDoubles = 0;
    for (int lane = 0; lane != mixtures.size; lane++) {
      int bit = smooth >>> owner[lane] & 1;
      inDoubles |= bit << lane;
      mixtures.inFloats[lane] = bit - 1;
    }
    layout.layOut(mixtures);
    mixtures.list();

    if (!mixtures.fine) {
      integrateFloats(bits, derivatives != null);
    }
    if (inDoubles != 0) {
      integrateDoubles(bits, inDoubles);
    }
    for (int lane = 0; derivatives != null && lane < mixtures.size; lane++) {
      derivatives.add(
          channels[owner[lane]],
          inputs[lane],
          sign,
          lane,
          mixtures,
          mixtures.fine ? doubles : null);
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

  private void integrateDoubles(double[] bits, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      doubles.load(lane, channels[owner[lane]], inputs[lane]);
    }
    doubles.integrate(lanes);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      bits[owner[lane]] += sign * doubles.total(lane);
    }
  }
}
