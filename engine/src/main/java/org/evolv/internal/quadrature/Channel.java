package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Elementary;

/**
 * Up to 32 equally likely inputs, each with an even mixture of Gaussian modes as its output. It is
 * a view of arrays that its owner fills, one for each place of a mode within its input.
 */
public final class Channel {
  public final int inputs;
  public final double[][] mean;
  public final double[][] variance;

  /** Input i lies at {@code offset + i * stride} in those. */
  public final int offset;

  public final int stride;

  /** log2(inputs), the information of a noiseless channel. */
  public final double capacity;

  /** Bit i of entry m is set if input i has a mode m. A zero follows the last. */
  public final int[] present;

  /**
   * One entry, which the lanes of an array share: a bit for each lane that is {@link #multimodal}.
   */
  private final int[] shared;

  /** Makes a channel with room for this many modes an input. */
  public Channel(int inputs, int modes) {
    this(new double[modes][inputs], new double[modes][inputs], 0, 1, new int[1]);
  }

  /** Makes a view of each of up to 32 lanes of some arrays, with one mode an input so far. */
  public static Channel[] lanes(double[][] mean, double[][] variance, int lanes) {
    int[] shared = new int[1];
    Channel[] channels = new Channel[lanes];
    Arrays.setAll(channels, lane -> new Channel(mean, variance, lane, lanes, shared));
    return channels;
  }

  private Channel(double[][] mean, double[][] variance, int lane, int lanes, int[] shared) {
    this(mean, variance, lane, lanes, shared, new int[mean.length + 1]);
    present[0] = -1 >>> (Integer.SIZE - inputs);
  }

  private Channel(
      double[][] mean, double[][] variance, int lane, int lanes, int[] shared, int[] present) {
    inputs = mean[0].length / lanes;
    offset = lane;
    stride = lanes;
    this.shared = shared;
    this.mean = mean;
    this.variance = variance;
    capacity = Elementary.log2(inputs);
    this.present = present;
  }

  /** Returns a view that has the same modes at all times, and takes their variances elsewhere. */
  public Channel withVariances(double[][] others) {
    return new Channel(mean, others, offset, stride, shared, present);
  }

  /** Returns the place of an input in the array of each mode. */
  public int at(int input) {
    return offset + input * stride;
  }

  /** Sets a mode of an input, both counted from 0, and drops that input's later modes. */
  public void set(int input, int mode, double modeMean, double modeVariance) {
    mean[mode][at(input)] = modeMean;
    variance[mode][at(input)] = modeVariance;
    present[mode] |= 1 << input;
    for (int later = mode + 1; later < mean.length; later++) {
      present[later] &= ~(1 << input);
    }
    share();
  }

  /** Says in a bit mask which inputs have a mode. They must have every earlier one too. */
  public void setInputsWith(int mode, int inputMask) {
    present[mode] = inputMask;
    share();
  }

  /** Says how many modes each input has, at least one, in an array from this place on. */
  public void setCounts(int[] counts, int from) {
    for (int mode = 1; present[mode - 1] != 0; mode++) {
      int inputMask = 0;
      for (int rest = present[mode - 1]; rest != 0; rest &= rest - 1) {
        inputMask |=
            counts[from + Integer.numberOfTrailingZeros(rest)] > mode
                ? Integer.lowestOneBit(rest)
                : 0;
      }
      present[mode] = inputMask;
    }
    share();
  }

  private void share() {
    shared[0] = (shared[0] & ~(1 << offset)) | (present[1] != 0 ? 1 << offset : 0);
  }

  /** Returns a bit for each lane of its arrays in which an input has more than one mode. */
  public int multimodalLanes() {
    return shared[0];
  }

  /** Returns the inputs that have more than one mode, as a bit mask. */
  public int multimodal() {
    return present[1];
  }

  /** Returns how many modes an input has. */
  public int modes(int input) {
    int count = 1;
    while ((present[count] >> input & 1) != 0) {
      count++;
    }
    return count;
  }
}
