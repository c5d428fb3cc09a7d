package org.evolv.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.evolv.internal.lyapunov.Cascade;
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
@SuppressWarnings("deprecation")
public final class ChainEvaluator implements Evaluator {
  /**
   * If no mode moves or widens by this share of σ, I moves by less than FOLD_BITS: by the
   * Cauchy–Schwarz inequality, at most 2.5 times that share times the 3.5 bits of an input's
   * surprise.
   */
  private static final double STILL = 1e-7;

  /** The one lane that is used. */
  private static final int LANE = 0;

  private final Network network;
  private final Workspace point;
  private final SteadyStates steadyStates;
  private final Noise noise;
  private final Quadrature quadrature;

  /** Makes a workspace. */
  public ChainEvaluator(Network network, Kernel kernel, Settings settings) {
    this.network = network;
    point = new Workspace(network.loopLength(), 1, settings);
    point.wire(LANE, network);
    steadyStates = new SteadyStates(point, kernel);
    noise = new Noise(point, settings.get(Setting.LYAPUNOV));
    quadrature = Quadrature.fine(kernel, Workspace.MODES);
  }

  private void solve(double[] theta) {
    point.place(LANE, theta);
    point.load(LANE);
    steadyStates.solve(LANE);
    noise.complete(LANE);
  }

  @Override
  public double value(Quantity quantity, double[] theta) {
    solve(theta);
    return point.value(LANE, quantity, quadrature.information(point.channel(LANE)));
  }

  @Override
  public Response evaluate(double[] theta) {
    double information = value(Quantity.INFORMATION, theta);
    double objective = point.value(LANE, Quantity.OBJECTIVE, information);
    double meanCount = point.meanCount(LANE);
    List<List<SteadyState>> states = new ArrayList<>();
    double[] means = new double[Input.COUNT];
    for (int i = 0; i < Input.COUNT; i++) {
      boolean bistable = point.channel(LANE).modes(i) > 1;
      SteadyState first = state(0, i);
      SteadyState last = bistable ? state(1, i) : first;
      states.add(bistable ? List.of(first, last) : List.of(first));
      means[i] = (first.g() + last.g()) / 2;
    }
    boolean onFold = isOnFold(theta, information, states);
    return new Response(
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

  private boolean isOnFold(double[] theta, double information, List<List<SteadyState>> states) {
    int bistable = point.bistable(LANE);
    double[] nudged = theta.clone();
    for (int sign = -1; sign <= 1; sign += 2) {
      nudged[Layout.BINDING] = theta[Layout.BINDING] * (1 + sign * FOLD_NUDGE);
      solve(nudged);
      if (point.bistable(LANE) != bistable) {
        return true;
      } else if (!isStill(states)) {
        if (Math.abs(quadrature.information(point.channel(LANE)) - information) > FOLD_BITS) {
          return true;
        }
      } else if (network.loopSign() < 0) {
        // No state can appear or vanish, so the other side is as still.
        break;
      }
    }
    return false;
  }

  private boolean isStill(List<List<SteadyState>> states) {
    boolean still = true;
    for (int input = 0; input < Input.COUNT; input++) {
      for (int branch = 0; branch < states.get(input).size(); branch++) {
        SteadyState before = states.get(input).get(branch);
        double shift = point.mean[branch][input * Cascade.LANES + LANE] - before.g();
        still &=
            shift * shift < STILL * STILL * before.variance()
                && Math.abs(variance(branch, input) - before.variance())
                    < 2 * STILL * before.variance();
      }
    }
    return still;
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
    for (int mode = 0; mode < point.channel(LANE).modes(input); mode++) {
      double[] covariance = new double[Cascade.STAGES * Cascade.STAGES];
      noise.enter(LANE, mode, input);
      boolean solved = noise.solve(LANE, covariance);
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
