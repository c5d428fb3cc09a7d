package org.evolv.results;

import java.util.Arrays;

/** A sample's mean and its standard deviation, with n − 1 degrees of freedom. */
public record Spread(double mean, double deviation) {
  /** Summarizes a sample. The mean needs one value, and the deviation two. */
  public static Spread of(double[] sample) {
    double mean = Arrays.stream(sample).average().orElse(Double.NaN);
    double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
    return new Spread(
        mean, sample.length < 2 ? Double.NaN : Math.sqrt(squares / (sample.length - 1)));
  }
}
