package org.evolv.internal.chain;

import java.util.Arrays;
import java.util.Objects;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.ModelSettings;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Any of the paper's networks in each of 16 lanes. The lanes with one length of loop go together,
 * so it is quickest with one.
 */
final class ChainModel implements Model {
  private static final int LOOP_LENGTHS = 3;

  private final Kernel kernel;
  private final States states;

  /** For each length of loop from 1, its follower and a bit for each of its lanes. */
  private final RootFollower[] followers = new RootFollower[LOOP_LENGTHS];

  private final int[] ofLength = new int[LOOP_LENGTHS];

  /** If the states are revisited: by network, its workspace once it has been met, and its lanes. */
  private final @Nullable ChainRevisit[] revisits;

  private final int[] ofNetwork;

  /** If the closed forms serve instead: by length of loop. */
  private final ChainAdjoint[] adjoints;

  ChainModel(Kernel kernel, ModelSettings settings, Needs needs) {
    this.kernel = kernel;
    states = Workspace.states(settings.reporterDecay(), needs);
    Arrays.setAll(followers, k -> new RootFollower(k + 1, kernel, states, settings.lyapunov()));
    adjoints = new ChainAdjoint[ChainAdjoint.serves(needs) ? LOOP_LENGTHS : 0];
    Arrays.setAll(adjoints, k -> new ChainAdjoint(followers[k].points, kernel));
    revisits =
        new ChainRevisit[needs.revisitsStates() && adjoints.length == 0 ? Network.all().size() : 0];
    ofNetwork = new int[revisits.length];
  }

  @Override
  public States states() {
    return states;
  }

  @Override
  public void begin(int lane, Problem problem) {
    Network network = ((ChainProblem) problem).network();
    assign(ofLength, network.loopLength() - 1, lane);
    followers[network.loopLength() - 1].begin(lane, network);
    assign(ofNetwork, network.index(), lane);
    if (revisits.length != 0 && revisits[network.index()] == null) {
      revisits[network.index()] = new ChainRevisit((ChainProblem) problem, kernel, states);
    }
  }

  private static void assign(int[] masks, int owner, int lane) {
    for (int k = 0; k != masks.length; k++) {
      masks[k] = k == owner ? masks[k] | 1 << lane : masks[k] & ~(1 << lane);
    }
  }

  @Override
  public int solve(double[][] points, int lanes, int precise) {
    int k = 0;
    while ((lanes & ofLength[k]) == 0) {
      k++;
    }
    int taken = lanes & ofLength[k];
    for (int rest = taken; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      followers[k].points.place(lane, points[lane]);
    }
    followers[k].solve(taken, precise);
    for (int network = 0; network != ofNetwork.length; network++) {
      if ((taken & ofNetwork[network]) != 0) {
        Objects.requireNonNull(revisits[network]).enter(points, taken & ofNetwork[network]);
      }
    }
    return taken;
  }

  @Override
  public void pullBack(double[][] points, int lanes, double[][] gradients) {
    for (int k = 0; k != adjoints.length; k++) {
      if ((lanes & ofLength[k]) != 0) {
        adjoints[k].pullBack(points, lanes & ofLength[k], gradients);
      }
    }
    for (int network = 0; network != ofNetwork.length; network++) {
      if ((lanes & ofNetwork[network]) != 0) {
        Objects.requireNonNull(revisits[network])
            .pullBack(points, lanes & ofNetwork[network], gradients);
      }
    }
  }
}
