package org.evolv.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeLanes;
import org.evolv.internal.problem.Evaluator;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/** One of the paper's networks at full accuracy. Every method solves its point afresh. */
public final class ChainEvaluator implements Evaluator {
  /** A point is on a fold if scaling K_A by 1 ± FOLD_NUDGE moves I by over FOLD_BITS. */
  private static final double FOLD_NUDGE = 1e-9;

  private static final double FOLD_BITS = 1e-6;
  private final Network network;
  private final Workspace point;
  private final SteadyStates steadyStates;
  private final Noise noise;
  private final Quadrature quadrature;

  /** Makes a workspace. */
  public ChainEvaluator(Network network, Kernel kernel, Settings settings) {
    this.network = network;
    point = new Workspace(settings);
    point.wire(network);
    steadyStates = new SteadyStates(kernel);
    noise = new Noise(kernel, settings.get(Setting.LYAPUNOV));
    quadrature = Quadrature.fine(kernel, Workspace.MODES);
  }

  private void solve(double[] theta) {
    point.load(theta);
    steadyStates.solve(point);
    noise.complete(point);
  }

  @Override
  public double value(Quantity quantity, double[] theta) {
    solve(theta);
    return point.value(quantity, quadrature.information(point.channel));
  }

  @Override
  public ChainEvaluation evaluate(double[] theta) {
    double information = value(Quantity.INFORMATION, theta);
    double objective = point.value(Quantity.OBJECTIVE, information);
    double meanCount = point.meanCount();
    List<List<SteadyState>> states = new ArrayList<>();
    double[] means = new double[Input.COUNT];
    for (int i = 0; i < Input.COUNT; i++) {
      boolean bistable = point.channel.modes(i) > 1;
      SteadyState first = state(point.first, i);
      SteadyState last = bistable ? state(point.second, i) : first;
      states.add(bistable ? List.of(first, last) : List.of(first));
      means[i] = (first.g() + last.g()) / 2;
    }
    boolean onFold = isOnFold(theta, information, point.bistable);
    return new ChainEvaluation(
        new Response(
            information, objective, meanCount, states, RankFunction.of(network, means), onFold));
  }

  private SteadyState state(CascadeLanes branch, int i) {
    return new SteadyState(
        branch.a[i],
        branch.b[i],
        branch.c[i],
        branch.g[i],
        branch.variance[i],
        branch.gain(point.loopLength, i));
  }

  private boolean isOnFold(double[] theta, double information, int bistable) {
    double[] nudged = theta.clone();
    for (int sign = -1; sign <= 1; sign += 2) {
      nudged[Layout.BINDING] = theta[Layout.BINDING] * (1 + sign * FOLD_NUDGE);
      double moved = Math.abs(value(Quantity.INFORMATION, nudged) - information);
      if (moved > FOLD_BITS || point.bistable != bistable) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the 4×4 covariance of each of an input's states by Bartels–Stewart, by rows and the
   * state with less A first. It is empty where that method declines.
   */
  public List<Optional<double[]>> covariances(double[] theta, int input) {
    solve(theta);
    return covariances(input);
  }

  private List<Optional<double[]>> covariances(int input) {
    List<Optional<double[]>> covariances = new ArrayList<>();
    for (int mode = 0; mode < point.channel.modes(input); mode++) {
      double[] covariance = new double[Cascade.STAGES * Cascade.STAGES];
      boolean solved =
          noise.solve(point, mode == 0 ? point.first : point.second, input, covariance);
      covariances.add(solved ? Optional.of(covariance) : Optional.empty());
    }
    return covariances;
  }

  /**
   * Returns for each state how far, relatively, its variance in a response lies from this
   * evaluator's or from Bartels–Stewart's, whichever is farther. That is NaN where Bartels–Stewart
   * declines, and infinite for a variance that is NaN or an input that has other states here.
   */
  public double[] differences(double[] theta, Response response) {
    solve(theta);
    DoubleStream.Builder differences = DoubleStream.builder();
    for (int input = 0; input < Input.COUNT; input++) {
      List<SteadyState> states = response.states().get(input);
      List<Optional<double[]>> covariances = covariances(input);
      if (states.size() != covariances.size()) {
        differences.add(Double.POSITIVE_INFINITY);
        continue;
      }
      for (int mode = 0; mode < states.size(); mode++) {
        double stated = states.get(mode).variance();
        double own = (mode == 0 ? point.first : point.second).variance[input];
        double general = covariances.get(mode).map(x -> x[x.length - 1]).orElse(Double.NaN);
        differences.add(
            Double.isNaN(stated)
                ? Double.POSITIVE_INFINITY
                : Math.max(Math.abs(stated / own - 1), Math.abs(stated / general - 1)));
      }
    }
    return differences.build().toArray();
  }
}
