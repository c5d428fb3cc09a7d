package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Evaluation;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.QuadratureBatch;
import org.evolv.internal.simd.Kernel;

/**
 * The Jensen–Shannon divergence between two solutions' reporter distributions, averaged over
 * inputs. It is the information of a channel whose two inputs are the solutions, here within 1e-5
 * bits.
 */
final class JensenShannon {
  private static final int PAIRS_A_TASK = 1 << 15;

  /** Channels a call of the quadrature; one pair has a channel for each input. */
  private static final int CHANNELS = 4 * QuadratureBatch.CHANNELS;

  private final int inputs;

  /** By site and then input, each mode's mean and variance in turn. */
  private final double[][][] modes;

  private final int mostModes;

  private JensenShannon(List<Evaluation> evaluations, int inputs) {
    this.inputs = inputs;
    modes = new double[evaluations.size()][inputs][];
    int longest = 0;
    for (int site = 0; site < modes.length; site++) {
      for (int input = 0; input < inputs; input++) {
        modes[site][input] =
            evaluations.get(site).modes(input).stream()
                .flatMapToDouble(mode -> DoubleStream.of(mode.mean(), mode.variance()))
                .toArray();
        longest = Math.max(longest, modes[site][input].length);
      }
    }
    mostModes = longest / 2;
  }

  /** Returns each pair's divergence in bits, given an evaluation for each site. */
  static double[] divergences(
      Pairs pairs, List<Evaluation> evaluations, int inputs, Kernel kernel, Parallel parallel) {
    JensenShannon sites = new JensenShannon(evaluations, inputs);
    double[] divergences = new double[pairs.size()];
    parallel.map(
        (pairs.size() + PAIRS_A_TASK - 1) / PAIRS_A_TASK,
        task -> {
          int end = Math.min(pairs.size(), (task + 1) * PAIRS_A_TASK);
          sites.integrate(pairs.members, task * PAIRS_A_TASK, end, kernel, divergences);
          return task;
        });
    return divergences;
  }

  private void integrate(int[] pairs, int begin, int end, Kernel kernel, double[] divergences) {
    int together = Math.max(1, CHANNELS / inputs);
    QuadratureBatch quadrature = new QuadratureBatch(kernel, 2 * mostModes);
    Channel[] channels = new Channel[together * inputs];
    Arrays.setAll(channels, c -> new Channel(2, mostModes));
    double[] bits = new double[channels.length];
    for (int from = begin; from < end; from += together) {
      int to = Math.min(end, from + together);
      for (int p = from, c = 0; p < to; p++) {
        for (int input = 0; input < inputs; input++, c++) {
          set(channels[c], 0, modes[Pairs.first(pairs[p])][input]);
          set(channels[c], 1, modes[Pairs.second(pairs[p])][input]);
        }
      }
      quadrature.information(channels, (to - from) * inputs, bits);
      for (int p = from, c = 0; p < to; p++) {
        for (int input = 0; input < inputs; input++) {
          divergences[p] += bits[c++] / inputs;
        }
      }
    }
  }

  private static void set(Channel channel, int side, double[] shapes) {
    int mode = 0;
    do {
      channel.set(side, mode, shapes[2 * mode], shapes[2 * mode + 1]);
    } while (2 * ++mode < shapes.length);
  }
}
