package org.evolv.internal.general.noise;

import java.util.Optional;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.lyapunov.BartelsStewart;

/** A steady state's stability and covariance by Bartels–Stewart, and the adjoint equation. */
public final class DenseNoise {
  /** What stands for the variance of a state that is unstable. */
  public static final double UNSTABLE = -1;

  /**
   * The solver scales by its source's diagonal, so every entry of that has this share of the rest.
   */
  private static final double TRACE = 1e-14;

  private final Plan plan;
  private final int n;
  private final Gate.Factors factors;
  private final BartelsStewart solver;

  /** J, D and the covariance Ξ by rows, at the last state. */
  final double[] jacobian;

  private final double[] diffusion;
  final double[] covariance;

  /** Jᵀ, the source of the adjoint equation, the solution for it, and the sum Λ of those. */
  private final double[] transposed;

  private final double[] source;
  private final double[] response;
  final double[] adjoint;

  /** Makes a workspace. */
  public DenseNoise(Plan plan) {
    this.plan = plan;
    n = plan.genes;
    factors = new Gate.Factors(plan);
    solver = new BartelsStewart(n);
    jacobian = new double[n * n];
    diffusion = new double[n * n];
    covariance = new double[n * n];
    transposed = new double[n * n];
    source = new double[n * n];
    response = new double[n * n];
    adjoint = new double[n * n];
  }

  /** Sets the levels of the genes outside the cut from those within it. */
  public void complete(Kinetics kinetics, double[] x) {
    for (int j : plan.rest) {
      x[j] = kinetics.level(j, x, x, factors);
    }
  }

  /** Returns the reporter's variance, {@link #UNSTABLE}, or NaN if rounding decides which. */
  public double variance(Kinetics kinetics, double[] x) {
    for (int j = 0; j < n; j++) {
      double flow = kinetics.decay(j) * kinetics.level(j, x, x, factors);
      jacobian[j * n + j] = 0;
      for (int e = plan.firstEdge[j]; e < plan.firstEdge[j + 1]; e++) {
        jacobian[j * n + plan.source[e]] =
            flow * Gate.elasticity(plan, e, factors) / x[plan.source[e]];
      }
      jacobian[j * n + j] -= kinetics.decay(j);
      diffusion[j * n + j] = 2 * flow;
    }
    if (solver.solve(jacobian, diffusion, covariance) == BartelsStewart.Outcome.UNSOLVABLE) {
      return solver.wasUnstable() ? UNSTABLE : Double.NaN;
    }
    return covariance[plan.reporter * (n + 1)];
  }

  /** Returns a state's whole covariance by rows, if it has one. */
  public Optional<double[]> covariance(Kinetics kinetics, double[] x) {
    return variance(kinetics, x) > 0 ? Optional.of(covariance.clone()) : Optional.empty();
  }

  /**
   * Sets the Λ with Jᵀ Λ + Λ J + diag(weights) = 0, for some J and its Ξ. The solver takes no
   * negative source, so each sign has its own turn. Λ is NaN if rounding decides it.
   */
  void solveAdjoint(double[] ofJacobian, double[] ofCovariance, double[] weights) {
    for (int at = 0; at != n * n; at++) {
      transposed[at] = ofJacobian[at % n * n + at / n];
      adjoint[at] = 0;
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
      double size = 0;
      for (int j = 0; j != n; j++) {
        size += Math.max(0, sign * weights[j]) * ofCovariance[j * (n + 1)];
      }
      if (size != 0) {
        for (int j = 0; j != n; j++) {
          source[j * (n + 1)] =
              Math.max(sign * weights[j] / size, TRACE / ofCovariance[j * (n + 1)]);
        }
        boolean solved =
            solver.solve(transposed, source, response) != BartelsStewart.Outcome.UNSOLVABLE;
        for (int at = 0; at != n * n; at++) {
          adjoint[at] += solved ? sign * size * response[at] : Double.NaN;
        }
      }
    }
  }
}
