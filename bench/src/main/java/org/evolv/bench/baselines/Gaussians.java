package org.evolv.bench.baselines;

import java.util.List;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.model.SteadyState;

/** The Jensen–Shannon divergence of two Gaussians, by the literal model's integral. */
public final class Gaussians {
  private Gaussians() {}

  /** Each input is two single modes. */
  public static Baseline divergence(double[][] means, double[][] variances) {
    return new Baseline(
        means.length,
        i ->
            LiteralModel.information(
                List.of(mode(means[i][0], variances[i][0]), mode(means[i][1], variances[i][1]))));
  }

  @SuppressWarnings("deprecation")
  private static List<SteadyState> mode(double mean, double variance) {
    return List.of(new SteadyState(0, 0, 0, mean, variance, 0));
  }
}
