package org.evolv.results;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The values that E takes when function has nothing to do with parameters. */
public final class NullDistribution {
  private final double[] draws;

  /** Copies the draws. */
  public NullDistribution(double... draws) {
    this.draws = draws.clone();
  }

  /** Returns the draws. */
  public DoubleStream draws() {
    return Arrays.stream(draws);
  }

  /** Returns twice the smaller tail, counting the observed value as one more draw; at most 1. */
  public double p(double observed) {
    if (draws.length == 0 || Double.isNaN(observed)) {
      return Double.NaN;
    }
    long tail =
        Math.min(
            draws().filter(e -> e <= observed).count(), draws().filter(e -> e >= observed).count());
    return Math.min(1, 2 * (double) (tail + 1) / (draws.length + 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NullDistribution that && Arrays.equals(draws, that.draws);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(draws);
  }

  @Override
  public String toString() {
    return draws.length + " draws";
  }
}
