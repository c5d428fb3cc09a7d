package org.evolv.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.evolv.internal.chain.Workspace.Layout;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.ModelSettings;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Response;
import org.evolv.model.SteadyState;

/** One of the paper's networks at full accuracy. Every method solves its point afresh. */
@SuppressWarnings("deprecation")
public final class CarefulChainModel implements CarefulModel {
  /** The one lane that is used. */
  private static final int LANE = 0;

  private final Network network;
  private final Workspace point;
  private final LoopRoots steadyStates;
  private final ChainNoise noise;
  private final ChainRevisit revisit;

  CarefulChainModel(ChainProblem problem, Kernel kernel, ModelSettings settings, Needs needs) {
    network = problem.network();
    point = new Workspace(network.loopLength(), Workspace.states(settings.reporterDecay(), needs));
    point.wire(LANE, network);
    steadyStates = new LoopRoots(point, kernel);
    noise = new ChainNoise(point, settings.lyapunov());
    revisit = new ChainRevisit(point, noise, kernel);
    revisit.begin(LANE, problem);
  }

  @Override
  public States states() {
    return point.states;
  }

  private void solve(double[] theta) {
    point.place(LANE, theta);
    point.load(LANE);
    steadyStates.solve(LANE);
    noise.complete(LANE);
  }

  @Override
  public int solve(double[][] points, int lanes) {
    solve(points[LANE]);
    revisit.complete(points, 1);
    return 1;
  }

  @Override
  public void pullBack(double[][] points, int lanes, double[][] gradients) {
    revisit.pullBack(points, lanes, gradients);
  }

  @Override
  public Description describe() {
    List<List<SteadyState>> states = new ArrayList<>();
    double[] means = new double[Input.COUNT];
    for (int i = 0; i < Input.COUNT; i++) {
      boolean bistable = point.states.count(LANE, i) > 1;
      SteadyState first = state(0, i);
      SteadyState last = bistable ? state(1, i) : first;
      states.add(bistable ? List.of(first, last) : List.of(first));
      means[i] = (first.g() + last.g()) / 2;
    }
    return (information, objective, meanCount, onFold) ->
        new Response(
            information, objective, meanCount, states, RankFunction.of(network, means), onFold);
  }

  private SteadyState state(int branch, int input) {
    noise.enter(LANE, branch, input);
    Cascade cascade = point.cascade;
    return new SteadyState(
        cascade.get(Cascade.LEVELS, 0, LANE),
        cascade.get(Cascade.LEVELS, 1, LANE),
        cascade.get(Cascade.LEVELS, 2, LANE),
        cascade.get(Cascade.LEVELS, Workspace.REPORTER, LANE),
        variance(branch, input),
        cascade.gain(LANE));
  }

  private double variance(int branch, int input) {
    return point.variance[branch][input * Cascade.LANES + LANE];
  }

  @Override
  public double[] nudged(double[] theta, double factor) {
    double[] nudged = theta.clone();
    nudged[Layout.BINDING] *= factor;
    return nudged;
  }

  @Override
  public boolean hasFolds() {
    return network.loopSign() > 0;
  }

  @Override
  public List<Optional<double[]>> covariances(double[] theta, int input) {
    solve(theta);
    return covariances(input);
  }

  private List<Optional<double[]>> covariances(int input) {
    List<Optional<double[]>> covariances = new ArrayList<>();
    for (int mode = 0; mode < point.states.count(LANE, input); mode++) {
      double[] covariance = new double[Cascade.STAGES * Cascade.STAGES];
      noise.enter(LANE, mode, input);
      boolean solved = noise.solve(LANE, covariance);
      covariances.add(solved ? Optional.of(covariance) : Optional.empty());
    }
    return covariances;
  }

  /**
   * Returns for each state how far, relatively, its variance in a response lies from this model's
   * or from Bartels–Stewart's, whichever is farther. That is NaN where Bartels–Stewart declines,
   * and infinite for a variance that is NaN or an input that has other states here.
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
        double own = variance(mode, input);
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
