package org.evolv.internal.kernel;

import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Settings;

/** Opens the stages of one evaluation to the benchmarks. It is no part of the engine's jar. */
public final class Stages {
  private final Lanes lanes;
  private final Circuit circuit = new Circuit(Settings.defaults());
  private final SteadyStates steadyStates = new SteadyStates();

  /** Solves a point, so that any stage can be repeated on it. */
  public Stages(Kernel kernel, Network network, double[] theta) {
    lanes = kernel.lanes();
    circuit.wire(network);
    circuit.load(theta);
    steadyStates.solve(circuit);
    new Noise(lanes, Lyapunov.CLOSED_FORM).complete(circuit);
  }

  /** Finds every input's states without a guess, and returns the sum of the lowest levels of A. */
  public double solve() {
    steadyStates.solve(circuit);
    return sum(circuit.first.a);
  }

  /** Follows the states to a nearby point, and returns the sum of the reporter's levels. */
  public double track(double[] theta) {
    circuit.load(theta);
    boolean settled = false;
    for (int step = 0; step < 14 && !settled; step++) {
      settled = lanes.newton(circuit);
    }
    if (!settled) {
      steadyStates.solve(circuit);
    }
    circuit.propagate(lanes, circuit.first);
    if (circuit.positive) {
      lanes.launchProbes(circuit);
      boolean probed = false;
      for (int step = 0; step < 28 && !probed; step++) {
        probed = lanes.probe(circuit);
      }
    }
    return sum(circuit.first.g);
  }

  /** Returns the sum of the reporter's variances, in closed form, in each input's lowest state. */
  public double variance() {
    lanes.variance(circuit, circuit.first);
    return sum(circuit.first.variance);
  }

  /** Returns the reporter's modes. */
  public Channel channel() {
    return circuit.channel;
  }

  private static double sum(double[] x) {
    return ((x[0] + x[1]) + (x[2] + x[3])) + ((x[4] + x[5]) + (x[6] + x[7]));
  }
}
