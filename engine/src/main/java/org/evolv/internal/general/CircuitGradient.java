package org.evolv.internal.general;

import java.util.Arrays;
import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.problem.Floor;
import org.evolv.internal.problem.Gradient;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;

/**
 * The objective's slopes for any circuit, by running each stable state backward. All slopes are by
 * logarithms. With Jᵀ Λ + Λ J + e eᵀ = 0 for the reporter's e,
 *
 * <pre>d variance = tr Λ (dJ Ξ + Ξ dJᵀ + dD)</pre>
 *
 * and the slopes b by the levels pass through the steady state as μ = b + Eᵀ μ, where E holds the
 * elasticities. An edge's E is ±n times the two factors of {@link Cell.Slopes}.
 */
final class CircuitGradient implements Gradient {
  private static final double TRACE = 1e-14;

  private final Plan plan;
  private final int n;
  private final CircuitEvaluator evaluator;
  private final Cell cell;
  private final Noise noise;
  private final BartelsStewart solver;
  private final Lu steady;

  /** By stable state. */
  private final double[] levels;

  private final double[] byMean;
  private final double[] byVariance;

  /** For one state: its levels, Jᵀ, e eᵀ and Λ. */
  private final double[] x;

  private final double[] transposed;
  private final double[] source;
  private final double[] adjoint;

  /** By gene, b and then μ, and the slopes by R and by the range; by edge, that by ±ln u. */
  private final double[] mu;

  private final double[] byRate;
  private final double[] byRange;
  private final double[] byDrive;

  CircuitGradient(Plan plan, Kernel kernel, Settings settings, int work) {
    this.plan = plan;
    n = plan.genes;
    evaluator = new CircuitEvaluator(plan, kernel, settings, work);
    cell = evaluator.cell;
    noise = new Noise(cell);
    solver = new BartelsStewart(n);
    steady = new Lu(n);
    byMean = new double[plan.inputs * plan.mostStates()];
    byVariance = new double[byMean.length];
    levels = new double[n * byMean.length];
    evaluator.keepStates(levels, byMean, byVariance);
    x = new double[n];
    transposed = new double[n * n];
    source = new double[n * n];
    adjoint = new double[n * n];
    mu = new double[n];
    byRate = new double[n];
    byRange = new double[n];
    byDrive = new double[plan.edges];
  }

  @Override
  public double objective(double[] theta, Floor floor, double[] slopes) {
    double value = evaluator.value(Quantity.OBJECTIVE, theta);
    Arrays.fill(slopes, 0, plan.parameters, 0);
    for (int input = 0, state = 0; input != plan.inputs && Double.isFinite(value); input++) {
      cell.induce(input);
      double weight = evaluator.price.lambda() / (n * plan.inputs * evaluator.counts[input]);
      for (int end = state + evaluator.counts[input]; state != end; state++) {
        System.arraycopy(levels, state * n, x, 0, n);
        for (int j = 0; j != n; j++) {
          value -= floor.cost(x[j]);
          mu[j] = -weight * x[j] - floor.slope(x[j]);
        }
        mu[plan.reporter] += byMean[state] + 2 * byVariance[state];
        if (!throughNoise(byVariance[state]) || !throughSteadyState()) {
          return Quantity.OBJECTIVE.worst();
        }
        collect(input, slopes);
      }
    }
    for (int j = 0; j != n; j++) {
      if (j != plan.reporter) {
        slopes[plan.decay[j]] -= evaluator.price.ofDecay(cell) * cell.decay(j);
      }
    }
    return value;
  }

  @Override
  public int regime() {
    return evaluator.regime();
  }

  private double exponent(int edge) {
    return plan.activates[edge] ? plan.hill[edge] : -plan.hill[edge];
  }

  /** Returns an entry of 2 Λ Ξ. */
  private double sensitivity(int row, int column) {
    double sum = 0;
    for (int k = 0; k != n; k++) {
      sum += adjoint[row * n + k] * noise.covariance[k * n + column];
    }
    return 2 * sum;
  }

  /**
   * Takes the slope by the log of the variance over the squared mean back to R, the edges and the
   * levels. Returns false if rounding decides the adjoint.
   */
  private boolean throughNoise(double slope) {
    double variance = noise.variance(x);
    double scale = slope / variance;
    for (int at = 0; at != n * n; at++) {
      transposed[at] = noise.jacobian[at % n * n + at / n];
    }
    // The solver scales by the source's diagonal, so that has a trace in every entry.
    for (int j = 0; j != n; j++) {
      source[j * (n + 1)] =
          j == plan.reporter ? 1 : TRACE * variance / noise.covariance[j * (n + 1)];
    }
    if (solver.solve(transposed, source, adjoint) == BartelsStewart.Outcome.UNSOLVABLE) {
      return false;
    }
    for (int j = 0; j != n; j++) {
      double flow = cell.decay(j) * x[j];
      double byDiffusion = scale * adjoint[j * (n + 1)] * 2 * flow;
      double sum = 0;
      for (int e = plan.firstEdge[j]; e != plan.firstEdge[j + 1]; e++) {
        byDrive[e] =
            scale
                * sensitivity(j, plan.source[e])
                * flow
                * cell.elasticity(e, j, noise.slopes)
                / x[plan.source[e]];
        sum += byDrive[e];
      }
      for (int e = plan.firstEdge[j]; e != plan.firstEdge[j + 1]; e++) {
        double factor = noise.slopes.ofEdge[e];
        byDrive[e] = (plan.orGate[j] ? -1 : 1) * (factor * sum - (1 - factor) * byDrive[e]);
        mu[plan.source[e]] += exponent(e) * byDrive[e];
      }
      byRate[j] = sum - scale * sensitivity(j, j) * cell.decay(j) + byDiffusion;
      byRange[j] = sum;
      mu[j] -= sum + byDiffusion;
    }
    return true;
  }

  private boolean throughSteadyState() {
    Arrays.fill(steady.entries, 0);
    for (int j = 0; j != n; j++) {
      steady.entries[j * (n + 1)] += 1;
      for (int e = plan.firstEdge[j]; e != plan.firstEdge[j + 1]; e++) {
        steady.entries[plan.source[e] * n + j] -= cell.elasticity(e, j, noise.slopes);
      }
    }
    if (steady.factor() == 0) {
      return false;
    }
    steady.solve(mu);
    return true;
  }

  private void collect(int input, double[] slopes) {
    for (int j = 0; j != n; j++) {
      double byFloor = mu[j] * cell.floor(j) / x[j];
      slopes[plan.basal] += byFloor;
      slopes[plan.maximal[j]] += byRange[j] + mu[j] - byFloor;
      if (j != plan.reporter) {
        slopes[plan.decay[j]] += byRate[j] - byRange[j] - mu[j];
      }
      for (int e = plan.firstEdge[j]; e != plan.firstEdge[j + 1]; e++) {
        double byBinding = -exponent(e) * byDrive[e] - mu[j] * cell.elasticity(e, j, noise.slopes);
        slopes[plan.binding[e]] += byBinding;
        if ((input & plan.inducerBit[plan.source[e]]) != 0) {
          slopes[plan.scale[plan.source[e]]] += byBinding;
        }
      }
    }
  }
}
