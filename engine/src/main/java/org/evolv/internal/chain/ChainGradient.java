package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.STAGES;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeSlopes;
import org.evolv.internal.problem.Floor;
import org.evolv.internal.problem.Gradient;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Runner;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * The objective's slopes for one of the paper's networks, a stable state a lane. All slopes are by
 * logarithms. With u = k x², a gene has the level floor + range · on, and the elasticity
 *
 * <pre>E = ±2 off · share,   share = range · on / level</pre>
 *
 * where on and off are u / (1 + u) and 1 / (1 + u), or the reverse in a repressed gene. The slopes
 * b by the levels pass through the steady state as μ = b + Eᵀ μ.
 */
@SuppressWarnings("deprecation")
final class ChainGradient implements Gradient {
  private static final int LANE = 0;

  private final Workspace point;
  private final Cascade cascade;
  private final SteadyStates steadyStates;
  private final Noise noise;
  private final Quadrature quadrature;
  private final CascadeSlopes variance;
  private final Runner runner;
  private final double[] sheet;

  /** By state: its input, and the information's slopes by the reporter's mean and variance. */
  private final int[] inputs = new int[Workspace.MODES];

  private final double[] byMean = new double[Workspace.MODES];
  private final double[] byVariance = new double[Workspace.MODES];

  /** By state and gene. */
  private final double[] levels = new double[Workspace.MODES * STAGES];

  private final double[] ons = new double[levels.length];
  private final double[] offs = new double[levels.length];
  private final double[] shares = new double[levels.length];

  /** By gene: twice its sign, and its range. Then for one state: b, μ, and the slope by ln E. */
  private final double[] signs = new double[STAGES];

  private final double[] ranges = new double[STAGES];
  private final double[] byLevel = new double[STAGES];
  private final double[] mu = new double[STAGES];
  private final double[] byElasticity = new double[STAGES];

  ChainGradient(Network network, Kernel kernel, Settings settings) {
    point = new Workspace(network.loopLength(), 1, settings);
    point.wire(LANE, network);
    cascade = point.cascade;
    steadyStates = new SteadyStates(point, kernel);
    noise = new Noise(point, settings.get(Setting.LYAPUNOV));
    quadrature = Quadrature.fine(kernel, Workspace.MODES);
    variance = CascadeSlopes.of(network.loopLength());
    runner = Runner.of(kernel);
    sheet = variance.program.sheet();
    List<Gene> genes = List.of(Gene.values());
    Arrays.setAll(signs, j -> network.isActivated(genes.get(j)) ? 2 : -2);
  }

  @Override
  public double objective(double[] theta, Floor floor, double[] slopes) {
    point.place(LANE, theta);
    point.load(LANE);
    steadyStates.solve(LANE);
    noise.complete(LANE);
    double value =
        point.value(
            LANE,
            Quantity.OBJECTIVE,
            quadrature.information(point.channel(LANE), byMean, byVariance));
    int states = 0;
    for (int j = 0; j != STAGES; j++) {
      ranges[j] = theta[Layout.MAXIMAL + j] / cascade.get(Cascade.RATES, j, LANE);
    }
    for (int input = 0; input != Input.COUNT; input++) {
      for (int branch = 0; branch != point.channel(LANE).modes(input); branch++) {
        enter(states++, branch, input, theta[Layout.BASAL]);
      }
    }
    runner.run(variance.program, sheet, states);
    Arrays.fill(slopes, 0, Parameters.COUNT, 0);
    for (int state = 0; state != states; state++) {
      value -= seed(state, floor);
      settle(state);
      collect(state, slopes);
    }
    for (int j = 0; j != Workspace.REPORTER; j++) {
      slopes[Layout.DECAY + j] -= point.decayCost * theta[Layout.DECAY + j];
    }
    return Double.isNaN(value) ? Quantity.OBJECTIVE.worst() : value;
  }

  @Override
  public int regime() {
    return point.bistable(LANE);
  }

  private void enter(int state, int branch, int input, double basal) {
    inputs[state] = input;
    int at = state * STAGES;
    levels[at] = point.rows[point.root(branch, input) + LANE];
    for (int step = 1; step <= STAGES; step++) {
      int j = step & (STAGES - 1);
      double x = levels[at + cascade.driver(j)];
      double u = point.rows[point.affinity(j, input) + LANE] * x * x;
      double free = 1 / (1 + u);
      ons[at + j] = signs[j] > 0 ? u * free : free;
      offs[at + j] = signs[j] > 0 ? free : u * free;
      double rate = cascade.get(Cascade.RATES, j, LANE);
      if (j != 0) {
        levels[at + j] = basal / rate + ranges[j] * ons[at + j];
      }
      double inverse = 1 / levels[at + j];
      shares[at + j] = ranges[j] * ons[at + j] * inverse;
      sheet[variance.rate[j] + state] = rate;
      sheet[variance.elasticity[j] + state] = signs[j] * offs[at + j] * shares[at + j];
      sheet[variance.noise[j] + state] = inverse;
    }
  }

  /** Sets b, and returns the state's cost under the floor. */
  private double seed(int state, Floor floor) {
    double weight =
        point.lambda / (STAGES * Input.COUNT * point.channel(LANE).modes(inputs[state]));
    int at = state * STAGES;
    double cost = 0;
    for (int j = 0; j != STAGES; j++) {
      byElasticity[j] = byVariance[state] * sheet[variance.byElasticity[j] + state];
      byLevel[j] =
          -weight * levels[at + j]
              - floor.slope(levels[at + j])
              - byVariance[state] * sheet[variance.byNoise[j] + state]
              - byElasticity[j];
      cost += floor.cost(levels[at + j]);
    }
    byLevel[Workspace.REPORTER] += byMean[state] + 2 * byVariance[state];
    for (int j = 0; j != STAGES; j++) {
      byLevel[cascade.driver(j)] += signs[j] * (offs[at + j] - ons[at + j]) * byElasticity[j];
    }
    return cost;
  }

  /** Sets μ: first with the loop cut at A, and then with what goes around it. */
  private void settle(int state) {
    double gain = 1;
    for (int j = 0; j != cascade.loopLength; j++) {
      gain *= sheet[variance.elasticity[j] + state];
    }
    climb(state, 0);
    climb(state, sheet[variance.elasticity[0] + state] * mu[0] / (1 - gain));
  }

  private void climb(int state, double feedback) {
    double below = 0;
    for (int j = STAGES - 1; j >= 0; j--) {
      mu[j] = byLevel[j] + below + (j == cascade.driver(0) ? feedback : 0);
      below = sheet[variance.elasticity[j] + state] * mu[j];
    }
  }

  private void collect(int state, double[] slopes) {
    for (int j = 0, at = state * STAGES; j != STAGES; j++, at++) {
      double byRange = byElasticity[j] + mu[j] * shares[at];
      double byFloor = mu[j] * (1 - shares[at]);
      double byBinding =
          -signs[j] * ((offs[at] - ons[at]) * byElasticity[j] + mu[j] * offs[at] * shares[at]);
      slopes[Layout.BASAL] += byFloor;
      slopes[Layout.MAXIMAL + j] += byRange;
      slopes[Layout.BINDING + j] += byBinding;
      slopes[Layout.SCALE + cascade.driver(j)] += point.isInduced(j, inputs[state]) ? byBinding : 0;
      if (j != Workspace.REPORTER) {
        slopes[Layout.DECAY + j] +=
            byVariance[state] * sheet[variance.byRate[j] + state] - byRange - byFloor;
      }
    }
  }
}
