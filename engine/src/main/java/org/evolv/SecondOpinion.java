package org.evolv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evolv.internal.chain.ChainEvaluator;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.results.VarianceCheck;

/** Holds every solution's variances to both the closed form and Bartels–Stewart. */
final class SecondOpinion {
  /** The accuracy that a response promises off folds. */
  private static final double OFF_FOLD = 1e-7;

  /**
   * Bartels–Stewart declines where rounding decides over 0.1%, and the closed form rounds alike.
   */
  private static final double ON_FOLD = 2e-3;

  private SecondOpinion() {}

  static VarianceCheck on(
      List<Solution> solutions, Kernel kernel, Settings settings, Parallel parallel) {
    Settings closedForm = settings.with(Setting.LYAPUNOV, Lyapunov.CLOSED_FORM);
    List<double[]> differences =
        parallel.map(
            solutions.size(),
            i ->
                new ChainEvaluator(solutions.get(i).network(), kernel, closedForm)
                    .differences(
                        solutions.get(i).parameters().toArray(), solutions.get(i).response()));
    List<Solution> disagreeing = new ArrayList<>();
    int declined = 0;
    double worst = 0;
    double worstOnFold = 0;
    for (int i = 0; i < solutions.size(); i++) {
      double[] own = differences.get(i);
      double largest = Arrays.stream(own).filter(each -> !Double.isNaN(each)).max().orElse(0);
      boolean onFold = solutions.get(i).response().onFold();
      if (onFold) {
        worstOnFold = Math.max(worstOnFold, largest);
      } else {
        worst = Math.max(worst, largest);
      }
      if (largest > (onFold ? ON_FOLD : OFF_FOLD)) {
        disagreeing.add(solutions.get(i));
      } else if (Arrays.stream(own).anyMatch(Double::isNaN)) {
        declined++;
      }
    }
    return new VarianceCheck(
        solutions.size() - declined - disagreeing.size(),
        declined,
        disagreeing,
        worst,
        worstOnFold);
  }
}
