package org.evolv.internal.kernel;

import org.evolv.model.Input;

/**
 * Equally likely inputs, each with a Gaussian output or, if bistable, an even mixture of two. It is
 * a view of arrays that its owner fills.
 */
public final class Channel {
  /** The most modes that a channel has. */
  static final int MODES = 2 * Input.COUNT;

  final int inputs;
  final double[] mean;
  final double[] variance;
  final double[] secondMean;
  final double[] secondVariance;

  /** Bit i is set if input i has a second mode. */
  int bistable;

  /** log2(inputs), the information of a noiseless channel. */
  final double capacity;

  /** Makes an empty channel of one to eight inputs. */
  public Channel(int inputs) {
    this(inputs, new double[inputs], new double[inputs], new double[inputs], new double[inputs]);
  }

  Channel(
      int inputs, double[] mean, double[] variance, double[] secondMean, double[] secondVariance) {
    this.inputs = inputs;
    this.mean = mean;
    this.variance = variance;
    this.secondMean = secondMean;
    this.secondVariance = secondVariance;
    capacity = Elementary.log2(inputs);
  }

  /** Gives an input, counted from 0, a single mode. */
  public void set(int input, double modeMean, double modeVariance) {
    mean[input] = modeMean;
    variance[input] = modeVariance;
    bistable &= ~(1 << input);
  }

  /** Adds an input's second mode. */
  public void addSecond(int input, double modeMean, double modeVariance) {
    secondMean[input] = modeMean;
    secondVariance[input] = modeVariance;
    bistable |= 1 << input;
  }

  boolean isBistable(int input) {
    return (bistable >> input & 1) != 0;
  }
}
