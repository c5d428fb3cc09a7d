package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Setting;

/** Opens the stages of one evaluation to the benchmarks. It is no part of the engine's jar. */
public final class Stages {
  private final Workspace point;
  private final LoopRoots steadyStates;
  private final ChainNoise noise;

  /** Solves a point, so that any stage can be repeated on it. */
  public Stages(Network network, double[] theta) {
    point = new Workspace(network.loopLength(), states());
    steadyStates = new LoopRoots(point, Kernel.scalar());
    noise = new ChainNoise(point, Lyapunov.CLOSED_FORM);
    solve(network, theta);
    noise.complete(0);
  }

  private static States states() {
    return Workspace.states(Setting.REPORTER_DECAY.defaultValue(), Needs.BASIC);
  }

  /**
   * Finds every input's states at a point with the same length of loop, without a guess. Returns
   * the sum of the lowest levels of A.
   */
  @SuppressWarnings("deprecation")
  public double solve(Network network, double[] theta) {
    point.wire(0, network);
    point.place(0, theta);
    point.load(0);
    steadyStates.solve(0);
    double sum = 0;
    for (int input = 0; input < Input.COUNT; input++) {
      sum += point.rows[point.root(0, input)];
    }
    return sum;
  }

  /** Copies each input's lowest state into a lane of a cascade, from this lane on. */
  @SuppressWarnings("deprecation")
  public void copyStates(Cascade cascade, int firstLane) {
    for (int input = 0; input < Input.COUNT; input++) {
      noise.enter(0, 0, input);
      for (int row = 0; row < cascade.rows.length; row += LANES) {
        cascade.rows[row + firstLane + input] = point.cascade.rows[row];
      }
    }
  }

  /** Returns J and D of an input's lowest state, once the point is solved. */
  public double[][] equation(int input) {
    double[][] equation = new double[2][Cascade.STAGES * Cascade.STAGES];
    noise.enter(0, 0, input);
    point.cascade.equation(0, equation[0], equation[1]);
    return equation;
  }

  /** Returns the reporter's modes. */
  public Channel channel() {
    return point.states.channel(0);
  }
}
