package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import java.util.List;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Settings;

/** Opens the search's following of steady states to the benchmarks, a walk a lane. */
public final class Walks {
  private final RootFollower follower;

  /** Takes a network for each lane, all with one length of loop. */
  public Walks(Kernel kernel, List<Network> networks) {
    follower =
        new RootFollower(
            networks.get(0).loopLength(), kernel, Stages.states(), Lyapunov.CLOSED_FORM);
    for (int lane = 0; lane < LANES; lane++) {
      follower.begin(lane, new ChainProblem(networks.get(lane), kernel, Settings.defaults()));
    }
  }

  /** Takes each lane to its next point, and returns the sum of the reporter's levels. */
  public double step(double[][] thetas) {
    for (int lane = 0; lane < LANES; lane++) {
      follower.points.place(lane, thetas[lane]);
    }
    follower.solve((1 << LANES) - 1);
    double[] g = follower.points.mean[0];
    double sum = 0;
    for (int i = 0; i < g.length; i += 4) {
      sum += (g[i] + g[i + 1]) + (g[i + 2] + g[i + 3]);
    }
    return sum;
  }
}
