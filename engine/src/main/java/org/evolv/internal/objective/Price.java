package org.evolv.internal.objective;

import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * The cost of protein and of stiffness:
 *
 * <pre>−λ · mean count − γ · (mean of the other genes' decay rates) / the reporter's</pre>
 */
public record Price(double lambda, double gamma) implements Term {
  /** Returns a solved lane's mean level over genes, inputs and each input's states. */
  static double meanCount(States states, int lane) {
    double[] first = states.total.values[0];
    double sum = 0;
    for (int at = lane; at < first.length; at += states.lanes) {
      sum += first[at];
    }
    return withFurtherStates(states, lane, sum) / (states.genes * states.inputs);
  }

  /** Corrects the sum of the inputs' first total levels to that of their means over the states. */
  private static double withFurtherStates(States states, int lane, double ofFirstStates) {
    double[][] total = states.total.values;
    double[] first = total[0];
    double sum = ofFirstStates;
    for (int rest = states.channel(lane).multimodal(); rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      int at = states.at(lane, input);
      for (int state = 1, count = states.count(lane, input); state != count; state++) {
        sum += (total[state][at] - first[at]) / count;
      }
    }
    return sum;
  }

  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    double ofDecay = gamma / (Math.max(1, states.genes - 1) * states.reporterDecay);
    boolean gradient = states.needs.gradient();
    Lanes arithmetic = Lanes.of(kernel);
    double counts = states.genes * states.inputs;
    double[] sums = new double[states.lanes];
    return (lanes, values) -> {
      arithmetic.sumRows(states.total.values[0], sums);
      for (int rest = lanes & states.channel(0).multimodalLanes(); rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        sums[lane] = withFurtherStates(states, lane, sums[lane]);
      }
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        values[lane] -= lambda * (sums[lane] / counts) + ofDecay * states.decay[lane];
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
