package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;

import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.jspecify.annotations.Nullable;

/** One call of {@link QuadratureBatch}: the arrays that take its derivatives. */
final class Derivatives {
  /** The moments are in z = Z_SCALE · u, and a mode's scale is Z_SCALE / σ. */
  private static final double PER_ODD = 1 / Quadrature.Z_VARIANCE;

  private static final double PER_EVEN = PER_ODD * PER_ODD / 2;

  double[][] byMean = {};
  double[][] byVariance = {};

  /**
   * Adds a mixture's derivatives with a sign. Its modes are those of some inputs of a channel: the
   * first of each input, then the second, and so on. Their moments are in doubles if there are any.
   */
  void add(
      Channel channel,
      int inputs,
      int sign,
      int mixture,
      FloatWorkspace floats,
      @Nullable DoubleWorkspace doubles) {

    int entry = mixture;
    int slot = doubles == null ? floats.slot(mixture) : doubles.firstSlot[mixture];
    for (int mode = 0; (channel.present[mode] & inputs) != 0; mode++) {
      double[] means = byMean[mode];
      double[] variances = byVariance[mode];
      for (int rest = channel.present[mode] & inputs; rest != 0; rest &= rest - 1) {
        int at = channel.at(Integer.numberOfTrailingZeros(rest));
        double scale =
            doubles == null ? floats.scale[entry] : doubles.shapes[DoubleWorkspace.SCALE + slot];
        double odd = doubles == null ? floats.odd(slot) : doubles.odd(slot);
        double even = doubles == null ? floats.even(slot) : doubles.even(slot);
        means[at] += sign * PER_ODD * odd * scale;
        variances[at] += sign * PER_EVEN * even * scale * scale;
        entry += COUNT;
        slot++;
      }
    }
  }
}
