package org.evolv.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.RankFunction;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/**
 * The model at full accuracy, one point at a time. A result depends on nothing evaluated before.
 */
public final class Evaluator {
  /** A point is on a fold if scaling K_A by 1 ± FOLD_NUDGE moves I by over FOLD_BITS. */
  private static final double FOLD_NUDGE = 1e-9;

  private static final double FOLD_BITS = 1e-6;
  private static final int K_A = Parameters.NAMES.indexOf("KA");

  private final Circuit circuit;
  private final SteadyStates steadyStates = new SteadyStates();
  private final Noise noise;
  private final Quadrature quadrature;

  /** Makes a workspace. */
  public Evaluator(Kernel kernel, Settings settings) {
    circuit = new Circuit(settings);
    noise = new Noise(kernel.lanes(), settings.get(Setting.LYAPUNOV));
    quadrature = new Quadrature(kernel);
  }

  /** Returns the information in bits, allocating nothing. */
  public double information(Network network, double[] theta) {
    circuit.wire(network);
    circuit.load(theta);
    steadyStates.solve(circuit);
    noise.complete(circuit);
    return quadrature.information(circuit.channel);
  }

  /** Returns what the objective subtracts from the information at the last point evaluated. */
  public double penalty() {
    return circuit.penalty();
  }

  /** Returns everything that is reported about a point. */
  public Response respond(Network network, Parameters parameters) {
    double[] theta = parameters.toArray();
    double information = information(network, theta);
    double objective = information - circuit.penalty();
    double meanCount = circuit.meanCount();
    int bistable = circuit.channel.bistable;
    List<List<SteadyState>> states = new ArrayList<>();
    double[] means = new double[Input.COUNT];
    for (int i = 0; i < Input.COUNT; i++) {
      SteadyState first = state(circuit.first, i);
      SteadyState last = circuit.channel.isBistable(i) ? state(circuit.second, i) : first;
      states.add(circuit.channel.isBistable(i) ? List.of(first, last) : List.of(first));
      means[i] = (first.g() + last.g()) / 2;
    }
    boolean onFold = false;
    for (int sign = -1; sign <= 1 && !onFold; sign += 2) {
      theta[K_A] = parameters.get(K_A) * (1 + sign * FOLD_NUDGE);
      double moved = Math.abs(information(network, theta) - information);
      onFold = moved > FOLD_BITS || circuit.channel.bistable != bistable;
    }
    return new Response(
        information, objective, meanCount, states, RankFunction.of(network, means), onFold);
  }

  private SteadyState state(Branch branch, int i) {
    return new SteadyState(
        branch.a[i],
        branch.b[i],
        branch.c[i],
        branch.g[i],
        branch.variance[i],
        branch.gain(circuit.loopLength, i));
  }

  /**
   * Writes the 4×4 covariance, by rows, of a state at the last point whose information was asked.
   *
   * @param mode 0, or 1 for a bistable input's state with more A
   * @throws IllegalArgumentException if the input has no such mode
   */
  public BartelsStewart.Outcome covariance(Input input, int mode, double[] covariance) {
    int i = input.number() - 1;
    if (mode != 0 && !(mode == 1 && circuit.channel.isBistable(i))) {
      throw new IllegalArgumentException("input " + input.number() + " has no mode " + mode);
    }
    BartelsStewart.Outcome outcome =
        noise.solve(circuit, mode == 0 ? circuit.first : circuit.second, i);
    System.arraycopy(noise.covariance, 0, covariance, 0, noise.covariance.length);
    return outcome;
  }
}
