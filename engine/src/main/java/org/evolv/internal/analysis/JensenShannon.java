package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evolv.internal.kernel.Channel;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.kernel.QuadratureBatch;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Input;
import org.evolv.model.Response;
import org.evolv.model.SteadyState;

/**
 * The Jensen–Shannon divergence between two solutions' reporter distributions, averaged over
 * inputs. It is the information of a channel whose two inputs are the solutions, here within 1e-5
 * bits.
 */
final class JensenShannon {
  private static final int PAIRS_A_TASK = 1 << 15;
  private static final int PAIRS_A_BATCH = 8;

  /** A mode's mean and variance, and the second mode's or NaN. */
  private static final int FIELDS = 4;

  private JensenShannon() {}

  /** Returns each pair's divergence in bits, given a response for each optimum. */
  static double[] divergences(
      Pairs pairs, List<Response> responses, Kernel kernel, Parallel parallel) {
    double[][] modes = responses.stream().map(JensenShannon::flatten).toArray(double[][]::new);
    double[] divergences = new double[pairs.size()];
    parallel.map(
        (pairs.size() + PAIRS_A_TASK - 1) / PAIRS_A_TASK,
        task -> {
          QuadratureBatch quadrature = new QuadratureBatch(kernel);
          Channel[] channels =
              Stream.generate(() -> new Channel(2))
                  .limit(PAIRS_A_BATCH * Input.COUNT)
                  .toArray(Channel[]::new);
          double[] bits = new double[channels.length];
          int end = Math.min(pairs.size(), (task + 1) * PAIRS_A_TASK);
          for (int from = task * PAIRS_A_TASK; from < end; from += PAIRS_A_BATCH) {
            int count = Math.min(PAIRS_A_BATCH, end - from) * Input.COUNT;
            for (int c = 0; c < count; c++) {
              int pair = pairs.members[from + c / Input.COUNT];
              set(channels[c], 0, modes[Pairs.first(pair)], c % Input.COUNT * FIELDS);
              set(channels[c], 1, modes[Pairs.second(pair)], c % Input.COUNT * FIELDS);
            }
            quadrature.information(channels, count, bits);
            for (int c = 0; c < count; c++) {
              divergences[from + c / Input.COUNT] += bits[c] / Input.COUNT;
            }
          }
          return task;
        });
    return divergences;
  }

  private static double[] flatten(Response response) {
    double[] flat = new double[Input.COUNT * FIELDS];
    Arrays.fill(flat, Double.NaN);
    for (int i = 0; i < Input.COUNT; i++) {
      int at = i * FIELDS;
      for (SteadyState state : response.states().get(i)) {
        flat[at++] = state.g();
        flat[at++] = state.variance();
      }
    }
    return flat;
  }

  private static void set(Channel channel, int side, double[] modes, int at) {
    channel.set(side, modes[at], modes[at + 1]);
    if (!Double.isNaN(modes[at + 2])) {
      channel.addSecond(side, modes[at + 2], modes[at + 3]);
    }
  }
}
