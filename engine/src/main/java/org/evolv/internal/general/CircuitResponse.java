package org.evolv.internal.general;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.evolv.internal.problem.Problem;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;

/**
 * What a circuit does at one point. Each input's states go by the reporter's level, the lowest
 * first.
 */
record CircuitResponse(
    Behaviour.Status status,
    boolean allStates,
    double information,
    double objective,
    double meanCount,
    List<List<Mode>> modes,
    boolean onFold)
    implements Behaviour {
  @Override
  public double minCount() {
    return status != Status.OK
        ? Double.NaN
        : modes.stream()
            .flatMap(List::stream)
            .flatMap(mode -> mode.levels().stream())
            .min(Double::compare)
            .orElseThrow();
  }

  private double average(List<Mode> states, ToDoubleFunction<Mode> quantity) {
    return status != Status.OK
        ? Double.NaN
        : states.stream().mapToDouble(quantity).sum() / states.size();
  }

  @Override
  public List<Double> means() {
    return modes.stream().map(states -> average(states, Mode::mean)).toList();
  }

  @Override
  public List<Double> variances() {
    return modes.stream().map(this::variance).toList();
  }

  private double variance(List<Mode> states) {
    double mean = average(states, Mode::mean);
    return average(states, mode -> mode.variance() + (mode.mean() - mean) * (mode.mean() - mean));
  }

  @Override
  public List<Integer> ranks() {
    if (status != Status.OK) {
      return List.of();
    }
    double[] left = means().stream().mapToDouble(Double::doubleValue).toArray();
    Integer[] ranks = new Integer[left.length];
    for (int rank = 1; rank <= left.length; rank++) {
      double reach = Arrays.stream(left).min().orElseThrow() * (1 + Problem.TIE);
      int next = 0;
      while (left[next] > reach) {
        next++;
      }
      ranks[next] = rank;
      left[next] = Double.POSITIVE_INFINITY;
    }
    return List.of(ranks);
  }
}
