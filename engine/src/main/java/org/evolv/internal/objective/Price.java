package org.evolv.internal.objective;

import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;

/**
 * The cost of protein and of stiffness:
 *
 * <pre>−λ · mean count − γ · (mean of the other genes' decay rates) / the reporter's</pre>
 */
public record Price(double lambda, double gamma) implements Term {
  /** Returns a solved lane's mean level over genes, inputs and each input's states. */
  static double meanCount(States states, int lane) {
    double[][] total = states.total.values;
    double[] first = total[0];
    double sum = 0;
    for (int at = lane; at < first.length; at += states.lanes) {
      sum += first[at];
    }
    for (int rest = states.channel(lane).multimodal(); rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      int at = states.at(lane, input);
      for (int state = 1, count = states.count(lane, input); state != count; state++) {
        sum += (total[state][at] - first[at]) / count;
      }
    }
    return sum / (states.genes * states.inputs);
  }

  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    double ofDecay = gamma / (Math.max(1, states.genes - 1) * states.reporterDecay);
    boolean gradient = states.needs.gradient();
    return (lanes, values) -> {
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        values[lane] -= lambda * meanCount(states, lane) + ofDecay * states.decay[lane];
        if (gradient) {
          states.byDecay[lane] -= ofDecay;
          addDerivatives(states, lane);
        }
      }
    };
  }

  private void addDerivatives(States states, int lane) {
    double ofTotal = lambda / (states.genes * states.inputs);
    for (int input = 0; input != states.inputs; input++) {
      int count = states.count(lane, input);
      for (int state = 0; state != count; state++) {
        states.total.derivatives[state][states.at(lane, input)] -=
            count == 1 ? ofTotal : ofTotal / count;
      }
    }
  }
}
