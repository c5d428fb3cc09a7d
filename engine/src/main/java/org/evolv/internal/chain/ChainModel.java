package org.evolv.internal.chain;

import java.util.Arrays;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.ModelSettings;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;

/**
 * Any of the paper's networks in each of 32 lanes. The lanes with one length of loop go together,
 * so it is quickest with one.
 */
final class ChainModel implements Model {
  private static final int LOOP_LENGTHS = 3;

  private final States states;

  /** For each length of loop from 1, its follower and a bit for each of its lanes. */
  private final RootFollower[] followers = new RootFollower[LOOP_LENGTHS];

  private final int[] ofLength = new int[LOOP_LENGTHS];

  ChainModel(Kernel kernel, ModelSettings settings, Needs needs) {
    states = Workspace.states(settings.reporterDecay(), needs);
    Arrays.setAll(followers, k -> new RootFollower(k + 1, kernel, states, settings.lyapunov()));
  }

  @Override
  public States states() {
    return states;
  }

  @Override
  public void begin(int lane, Problem problem) {
    ChainProblem chain = (ChainProblem) problem;
    assign(ofLength, chain.network().loopLength() - 1, lane);
    followers[chain.network().loopLength() - 1].begin(lane, chain);
  }

  /** Sets a lane's bit in one of some masks, and clears it in the others. */
  static void assign(int[] masks, int chosen, int lane) {
    for (int k = 0; k != masks.length; k++) {
      masks[k] = k == chosen ? masks[k] | 1 << lane : masks[k] & ~(1 << lane);
    }
  }

  @Override
  public int solve(double[][] points, int lanes) {
    int k = 0;
    while ((lanes & ofLength[k]) == 0) {
      k++;
    }
    int taken = lanes & ofLength[k];
    for (int rest = taken; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      followers[k].points.place(lane, points[lane]);
    }
    followers[k].solve(taken);
    followers[k].revisit.complete(points, taken);
    return taken;
  }

  @Override
  public void pullBack(double[][] points, int lanes, double[][] gradients) {
    for (int k = 0; k != LOOP_LENGTHS; k++) {
      if ((lanes & ofLength[k]) != 0) {
        followers[k].revisit.pullBack(points, lanes & ofLength[k], gradients);
      }
    }
  }
}
