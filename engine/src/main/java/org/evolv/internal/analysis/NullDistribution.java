package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The values that E takes when function has nothing to do with parameters. */
public final class NullDistribution {
  /** Draws a task; each task has its own random stream. */
  private static final int CHUNK = 125;

  private final double[] draws;

  NullDistribution(double[] draws) {
    this.draws = draws;
  }

  /** Draws the permuted or the direct null, as the stream says. */
  static NullDistribution draw(
      Streams kind, Network network, Pairs pairs, Settings settings, Parallel parallel) {
    int count = pairs.size() < 2 ? 0 : settings.get(Setting.NULL_DRAWS);
    return pool(
        parallel.map(
            (count + CHUNK - 1) / CHUNK,
            chunk -> {
              Resampler resampler = new Resampler(network, pairs);
              UniformRandomProvider random =
                  kind.of(settings.get(Setting.SEED), network.index(), chunk);
              double[] draws = new double[Math.min(CHUNK, count - chunk * CHUNK)];
              Arrays.setAll(
                  draws,
                  i ->
                      kind == Streams.PERMUTED_NULL
                          ? resampler.permuted(random)
                          : resampler.direct(random));
              return new NullDistribution(draws);
            }));
  }

  static NullDistribution pool(List<NullDistribution> parts) {
    return new NullDistribution(parts.stream().flatMapToDouble(NullDistribution::draws).toArray());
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
}
