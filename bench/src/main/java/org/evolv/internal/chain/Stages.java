package org.evolv.internal.chain;

import org.evolv.internal.lyapunov.CascadeSolver;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Settings;

/** Opens the stages of one evaluation to the benchmarks. It is no part of the engine's jar. */
public final class Stages {
  /** The most modes that a channel has. */
  public static final int MODES = Workspace.MODES;

  private final Workspace point = new Workspace(Settings.defaults());
  private final SteadyStates steadyStates;
  private final Tracking tracking;
  private final Regulation regulation;
  private final CascadeSolver closedForm;

  /** Solves a point, so that any stage can be repeated on it. */
  public Stages(Kernel kernel, Network network, double[] theta) {
    // As in the search, a point whose track is lost goes to the scalar solver.
    steadyStates = new SteadyStates(Kernel.scalar());
    tracking = Tracking.of(kernel);
    regulation = Regulation.of(kernel);
    closedForm = CascadeSolver.of(kernel);
    point.wire(network);
    point.load(theta);
    steadyStates.solve(point);
    new Noise(kernel, Lyapunov.CLOSED_FORM).complete(point);
  }

  /** Finds every input's states without a guess, and returns the sum of the lowest levels of A. */
  public double solve() {
    steadyStates.solve(point);
    return sum(point.first.a);
  }

  /** Follows the states to a nearby point, and returns the sum of the reporter's levels. */
  public double track(double[] theta) {
    point.load(theta);
    boolean settled = false;
    for (int step = 0; step < 14 && !settled; step++) {
      settled = tracking.advance(point, false);
    }
    if (!settled) {
      steadyStates.solve(point);
    }
    point.propagate(regulation, point.first);
    if (point.positive) {
      tracking.launchProbes(point);
      boolean probed = false;
      for (int step = 0; step < 28 && !probed; step++) {
        probed = tracking.advance(point, true);
      }
    }
    return sum(point.first.g);
  }

  /** Returns the sum of the reporter's variances, in closed form, in each input's lowest state. */
  public double variance() {
    closedForm.solve(point.cascade, point.first);
    return sum(point.first.variance);
  }

  /** Returns the reporter's modes. */
  public Channel channel() {
    return point.channel;
  }

  private static double sum(double[] x) {
    return ((x[0] + x[1]) + (x[2] + x[3])) + ((x[4] + x[5]) + (x[6] + x[7]));
  }
}
