package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Gaussians;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.evolvability.GaussianDivergence;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.SteadyState;

/** The Jensen–Shannon divergence of two modes from its table, against the literal integral. */
@SuppressWarnings("deprecation")
public class DivergenceSuite extends HotPath {
  /** The first input's mode beside each other input's, on a search's trials. */
  private static final List<List<SteadyState>> PAIRS =
      Trial.walks(3).stream()
          .map(Trial::literal)
          .flatMap(
              model ->
                  Input.all().stream()
                      .skip(1)
                      .map(
                          i ->
                              List.of(
                                  model.states(Input.all().get(0)).get(0), model.states(i).get(0))))
          .limit(BATCH)
          .toList();

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    GaussianDivergence table = new GaussianDivergence(kernel);
    double[][] means = means();
    double[][] variances = variances();
    double[] gaps = new double[means.length];
    double[] contrasts = new double[means.length];
    Arrays.setAll(
        gaps,
        i ->
            Math.abs(means[i][0] - means[i][1])
                / (Math.sqrt(variances[i][0]) + Math.sqrt(variances[i][1])));
    Arrays.setAll(contrasts, i -> Math.abs(Math.log(variances[i][0] / variances[i][1])) / 2);
    return overAll(
        gaps.length,
        operations,
        i -> table.bits(gaps[i], contrasts[i]),
        baseline(operations)::answer,
        bits -> 1e-6);
  }

  @Override
  public Baseline baseline(int operations) {
    return Gaussians.divergence(means(), variances());
  }

  private static double[][] means() {
    return PAIRS.stream()
        .map(pair -> pair.stream().mapToDouble(SteadyState::g).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] variances() {
    return PAIRS.stream()
        .map(pair -> pair.stream().mapToDouble(SteadyState::variance).toArray())
        .toArray(double[][]::new);
  }
}
