package org.evolv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.internal.chain.CarefulChainModel;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Outcome;
import org.evolv.results.VarianceCheck;

/** Holds the variances of the paper's networks to both the closed form and Bartels–Stewart. */
final class SecondOpinion {
  /** The accuracy that a response promises off folds. */
  private static final double OFF_FOLD = 1e-7;

  /**
   * Bartels–Stewart declines where rounding decides over 0.1%, and the closed form rounds alike.
   */
  private static final double ON_FOLD = 2e-3;

  /** Solutions a task. */
  private static final int CHUNK = 64;

  private SecondOpinion() {}

  @SuppressWarnings("deprecation")
  private static List<double[]> differences(
      List<Outcome> solutions, Kernel kernel, Settings settings) {
    Map<Network, CarefulChainModel> models = new HashMap<>();
    List<double[]> differences = new ArrayList<>();
    for (Outcome solution : solutions) {
      differences.add(
          models
              .computeIfAbsent(
                  (Network) solution.network(),
                  each -> new ChainProblem(each, kernel, settings).carefulModel(Needs.BASIC))
              .differences(solution.parameters().toArray(), (Response) solution.response()));
    }
    return differences;
  }

  static VarianceCheck on(
      List<Outcome> solutions, Kernel kernel, Settings settings, Parallel parallel) {
    Settings closedForm = settings.with(Setting.LYAPUNOV, Lyapunov.CLOSED_FORM);
    List<double[]> differences =
        parallel
            .ranges(
                solutions.size(),
                CHUNK,
                (from, to) -> differences(solutions.subList(from, to), kernel, closedForm))
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Outcome> disagreeing = new ArrayList<>();
    int declined = 0;
    double worst = 0;
    double worstOnFold = 0;
    for (int i = 0; i < solutions.size(); i++) {
      double largest = 0;
      boolean unsolved = false;
      for (double difference : differences.get(i)) {
        largest = difference > largest ? difference : largest;
        unsolved |= Double.isNaN(difference);
      }
      boolean onFold = solutions.get(i).response().onFold();
      if (onFold) {
        worstOnFold = Math.max(worstOnFold, largest);
      } else {
        worst = Math.max(worst, largest);
      }
      if (largest > (onFold ? ON_FOLD : OFF_FOLD)) {
        disagreeing.add(solutions.get(i));
      } else if (unsolved) {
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
