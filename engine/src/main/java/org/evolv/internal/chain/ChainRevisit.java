package org.evolv.internal.chain;

import java.util.Arrays;
import java.util.Objects;
import org.evolv.internal.general.noise.Revisit;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Comes back to a workspace's solved states, for what an objective needs beyond the reporter's
 * modes: levels, formulas and a gradient. A {@link ChainAdjoint} serves where a gradient is all,
 * and otherwise each network's general {@link Revisit}.
 */
final class ChainRevisit {
  private final Workspace points;
  private final ChainNoise noise;
  private final States states;
  private final Kernel kernel;
  private final @Nullable ChainAdjoint adjoint;

  /** On the general way, by network: its workspace once it has been met, and its lanes. */
  private final @Nullable General[] generals;

  private final int[] ofNetwork;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record General(Kinetics[] points, Revisit revisit) {}

  ChainRevisit(Workspace points, ChainNoise noise, Kernel kernel) {
    this.points = points;
    this.noise = noise;
    this.kernel = kernel;
    states = points.states;
    Needs needs = states.needs;
    boolean closedForms = needs.gradient() && !needs.levels() && needs.formulas().isEmpty();
    adjoint = closedForms ? new ChainAdjoint(points, kernel) : null;
    generals = new General[needs.revisitsStates() && !closedForms ? Network.all().size() : 0];
    ofNetwork = new int[generals.length];
  }

  /** Gives a lane a network. */
  void begin(int lane, ChainProblem problem) {
    int network = problem.network().index();
    ChainModel.assign(ofNetwork, network, lane);
    if (generals.length != 0 && generals[network] == null) {
      Kinetics[] kinetics = new Kinetics[states.lanes];
      Arrays.setAll(kinetics, k -> new Kinetics(problem.adjoints().plan, states.reporterDecay));
      generals[network] =
          new General(kinetics, new Revisit(problem.adjoints(), kernel, states, kinetics, true));
    }
  }

  /** Fills in the levels and the formulas of some lanes that have just been solved. */
  void complete(double[][] thetas, int lanes) {
    if (states.needs.levels()) {
      noise.keepLevels(lanes);
    } else if (generals.length != 0) {
      points.keepRoots();
    }
    for (int network = 0; network != generals.length; network++) {
      int own = lanes & ofNetwork[network];
      if (own != 0) {
        General general = Objects.requireNonNull(generals[network]);
        for (int rest = own; rest != 0; rest &= rest - 1) {
          int lane = Integer.numberOfTrailingZeros(rest);
          general.points[lane].load(thetas[lane]);
        }
        general.revisit.evaluateFormulas(own);
      }
    }
  }

  /** Does {@link Model#pullBack}. */
  void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    if (adjoint != null) {
      adjoint.pullBack(thetas, lanes, gradients);
    }
    for (int network = 0; network != generals.length; network++) {
      int own = lanes & ofNetwork[network];
      if (own != 0) {
        Objects.requireNonNull(generals[network]).revisit.pullBack(thetas, own, gradients);
      }
    }
  }
}
