package org.evolv.bench.suites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/** The engine's parts under the default protocol. */
public final class Defaults {
  private Defaults() {}

  public static Assembly on(Kernel kernel) {
    return new Assembly(kernel, Settings.defaults());
  }

  /** Makes a workspace for the careful information. */
  public static Evaluator information(Wiring network, Kernel kernel) {
    return new Evaluator(on(kernel).problem(network), Objective.INFORMATION, kernel, false);
  }

  /** Makes one for the careful objective, and perhaps its gradient. */
  static Evaluator objective(Wiring network, Kernel kernel, boolean gradient) {
    Assembly assembly = on(kernel);
    return new Evaluator(assembly.problem(network), assembly.objective(), kernel, gradient);
  }

  /**
   * Returns the call that takes a batch through one step of some walks, a walk per lane, and gives
   * the sum of their values; or if it has gradients, of their entries.
   *
   * @param points by step and then by walk
   */
  static IntToDoubleFunction stepper(
      Batch batch, List<ParameterSet> points, int walks, Kernel kernel) {
    Assembly assembly = on(kernel);
    for (int lane = 0; lane < walks; lane++) {
      batch.begin(lane, assembly.problem(points.get(lane).network()));
    }
    double[][] thetas = points.stream().map(ParameterSet::toArray).toArray(double[][]::new);
    return step -> {
      System.arraycopy(thetas, step * walks, batch.points, 0, walks);
      batch.evaluate(-1 >>> (Integer.SIZE - walks));
      double sum = 0;
      for (int lane = 0; lane < walks; lane++) {
        sum += batch.gradients[lane].length == 0 ? batch.values[lane] : sum(batch.gradients[lane]);
      }
      return sum;
    };
  }

  static double sum(double[] gradient) {
    double sum = 0;
    for (double derivative : gradient) {
      sum += derivative;
    }
    return sum;
  }

  /** Returns the recorded walks of one length of loop, by step and then by walk. */
  static List<Trial> byStep(int loopLength) {
    List<Trial> trials = Trial.walks(loopLength);
    int walks = trials.size() / Trial.STEPS;
    return IntStream.range(0, trials.size())
        .mapToObj(i -> trials.get(i % walks * Trial.STEPS + i / walks))
        .toList();
  }

  static List<ParameterSet> points(List<Trial> trials) {
    return trials.stream()
        .map(trial -> ParameterSet.of(trial.network(), trial.parameters().toArray()))
        .toList();
  }

  /** Returns the call that evaluates one of some points, each with a workspace of its network. */
  static IntToDoubleFunction each(List<ParameterSet> points, Function<Wiring, Evaluator> make) {
    Map<Wiring, Evaluator> made = new HashMap<>();
    Evaluator[] evaluators =
        points.stream()
            .map(point -> made.computeIfAbsent(point.network(), make))
            .toArray(Evaluator[]::new);
    double[][] thetas = points.stream().map(ParameterSet::toArray).toArray(double[][]::new);
    return i -> evaluators[i].value(thetas[i]);
  }
}
