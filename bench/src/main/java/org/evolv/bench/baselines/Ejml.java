package org.evolv.bench.baselines;

import java.util.List;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.literal.Dense;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.model.Input;

/** Roots as eigenvalues of the companion matrix, and covariances from the Kronecker system. */
public final class Ejml {
  private Ejml() {}

  /** An input is some polynomials, and its answer the sum of their lowest real roots. */
  public static Baseline lowestRoots(List<List<double[]>> inputs) {
    return new Baseline(
        inputs.size(),
        i -> {
          double sum = 0;
          for (double[] polynomial : inputs.get(i)) {
            sum += Dense.realRoots(polynomial)[0];
          }
          return sum;
        });
  }

  /** An input is some pairs of J and D, and its answer the sum of the last variances. */
  public static Baseline variances(List<List<double[][]>> inputs) {
    return new Baseline(
        inputs.size(),
        i -> {
          double sum = 0;
          for (double[][] equation : inputs.get(i)) {
            int last = equation[0].length - 1;
            sum += Dense.lyapunov((int) Math.sqrt(last + 1), equation[0], equation[1])[last];
          }
          return sum;
        });
  }

  /** A trial's answer is the sum of the reporter's levels in each input's lowest state. */
  @SuppressWarnings("deprecation")
  public static Baseline reporterLevels(List<Trial> trials) {
    List<LiteralModel> models = trials.stream().map(Trial::literal).toList();
    List<List<double[]>> polynomials = trials.stream().map(Trial::polynomials).toList();
    return new Baseline(
        trials.size(),
        i -> {
          double sum = 0;
          for (Input input : Input.all()) {
            double a = Dense.realRoots(polynomials.get(i).get(input.number() - 1))[0];
            sum += models.get(i).levels(input, a)[3];
          }
          return sum;
        });
  }
}
