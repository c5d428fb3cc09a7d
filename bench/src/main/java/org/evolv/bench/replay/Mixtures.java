package org.evolv.bench.replay;

import java.util.ArrayList;
import java.util.List;
import org.evolv.bench.inputs.MixtureKind;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;

/**
 * The reporter's distributions in the lanes of one batch.
 *
 * @param lanes a bit for each lane that is wanted, and {@code smooth} for each that is in doubles
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Mixtures(Channel[] channels, int lanes, int smooth) {
  private static final int INPUTS = 8;

  /** The most modes that a channel has. */
  public static final int MODES = 2 * INPUTS;

  private static Mixtures empty(int lanes, int smooth) {
    int size = INPUTS * Replay.LANES;
    return new Mixtures(
        Channel.lanes(new double[2][size], new double[2][size], Replay.LANES), lanes, smooth);
  }

  /** Returns so many evenly spaced batches of a {@link Replay}, as the search meets them. */
  public static Mixtures[] mixed(Kernel kernel, int count) {
    Step[] steps = Replay.steps(kernel, 1, 2, 3);
    Model model = steps[0].problem().model(Needs.BASIC);
    Mixtures[] batches = new Mixtures[count];
    for (int k = 0, kept = 0; kept < count; k++) {
      Replay.solve(model, steps[k]);
      if (k == (long) kept * steps.length / count) {
        batches[kept] = empty(steps[k].lanes(), steps[k].smooth());
        for (int lane = 0; lane < Replay.LANES; lane++) {
          copy(model.states(), lane, batches[kept].channels[lane]);
        }
        kept++;
      }
    }
    return batches;
  }

  /** Returns so many full batches of one kind, all for floats, from all over the replay. */
  public static Mixtures[] of(MixtureKind kind, Kernel kernel, int count) {
    Step[] steps = Replay.steps(kernel, 1, 2, 3);
    Model model = steps[0].problem().model(Needs.BASIC);
    Quadrature quadrature = Quadrature.coarse(kernel, MODES);
    List<Mixtures> all = new ArrayList<>();
    int found = 0;
    for (int k = 0; k < steps.length; k++) {
      Replay.solve(model, steps[k]);
      for (int rest = steps[k].lanes(); rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        Channel channel = model.states().channel(lane);
        if (kind.fits(channel.multimodal() != 0, quadrature.information(channel))) {
          if (found % Replay.LANES == 0) {
            all.add(empty(-1, 0));
          }
          copy(model.states(), lane, all.get(all.size() - 1).channels[found++ % Replay.LANES]);
        }
      }
    }
    int full = found / Replay.LANES;
    Mixtures[] batches = new Mixtures[count];
    for (int k = 0; k < count; k++) {
      batches[k] = all.get(k * full / count);
    }
    return batches;
  }

  private static void copy(States states, int lane, Channel channel) {
    for (int input = 0; input < INPUTS; input++) {
      int at = states.at(lane, input);
      for (int state = 0; state < states.count(lane, input); state++) {
        channel.set(input, state, states.mean.values[state][at], states.variance.values[state][at]);
      }
    }
  }
}
