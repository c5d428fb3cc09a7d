package org.evolv;

import java.util.Random;
import java.util.stream.IntStream;
import org.evolv.model.Network;
import org.evolv.model.Parameters;

/** Random points for property tests. */
public final class Points {
  private Points() {}

  /** Log-uniform within this many decades of 1; 18 is the whole range. */
  @SuppressWarnings("deprecation")
  public static Parameters within(double decades, Random random) {
    return Parameters.of(
        IntStream.range(0, 15)
            .mapToDouble(
                k ->
                    Math.pow(
                        10,
                        decades * (k >= 12 ? random.nextDouble() : 2 * random.nextDouble() - 1)))
            .toArray());
  }

  /** Log-uniform in the default protocol's start ranges. */
  @SuppressWarnings("deprecation")
  public static Parameters start(Random random) {
    return Parameters.of(
        IntStream.range(0, 15)
            .mapToDouble(
                k ->
                    k >= 12
                        ? 1.1 * Math.pow(9, random.nextDouble())
                        : (k == 0 || k >= 9 ? 1e-4 : k < 5 ? 1e-2 : 1)
                            * Math.pow(100, random.nextDouble()))
            .toArray());
  }

  public static Network network(Random random) {
    return new Network(random.nextInt(24));
  }
}
