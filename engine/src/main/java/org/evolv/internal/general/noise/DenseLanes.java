package org.evolv.internal.general.noise;

import java.util.Arrays;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.tape.Registers;

/** Gives a program whose covariance comes from outside that of Bartels–Stewart, lane by lane. */
final class DenseLanes {
  private final StatePass pass;
  private final Plan plan;
  private final int n;
  private final Kinetics[] points;
  private final DenseNoise noise;
  private final double[][] relativeVariances;
  private final double[][] weights;
  private final double[][] byLogRate;
  private final double[][] byNoise;
  private final double[][] byElasticity;
  private final double[] source;

  /** By lane: x, J and Ξ. */
  private final double[][] levels;

  private final double[][] jacobians;
  private final double[][] covariances;

  DenseLanes(StatePass pass, AdjointProgram program, Kinetics[] points) {
    this.pass = pass;
    this.points = points;
    plan = pass.plan;
    n = plan.genes;
    noise = new DenseNoise(plan);
    Registers registers = pass.registers;
    relativeVariances = registers.rows(program.state.relativeVariances);
    weights = registers.rows(program.weights);
    byLogRate = registers.rows(program.noise.byLogRate());
    byNoise = registers.rows(program.noise.byNoise());
    byElasticity = new double[plan.edges][];
    Arrays.setAll(
        byElasticity,
        e -> registers.row(program.noise.byElasticity()[plan.target[e]][plan.source[e]]));
    source = new double[n];
    levels = new double[Registers.LANES][n];
    jacobians = new double[Registers.LANES][n * n];
    covariances = new double[Registers.LANES][n * n];
  }

  /** Fills in the relative variances of the first so many lanes. */
  void supplyVariances(int lanes) {
    for (int lane = 0; lane != lanes; lane++) {
      Kinetics kinetics = points[pass.pointOf[lane]];
      double[] x = levels[lane];
      for (int c = 0; c != plan.cut.length; c++) {
        x[plan.cut[c]] = pass.cutLevels[c][lane];
      }
      kinetics.induce(pass.inputOf[lane]);
      noise.complete(kinetics, x);
      noise.variance(kinetics, x);
      System.arraycopy(noise.jacobian, 0, jacobians[lane], 0, n * n);
      System.arraycopy(noise.covariance, 0, covariances[lane], 0, n * n);
      for (int j = 0; j != n; j++) {
        relativeVariances[j][lane] = noise.covariance[j * (n + 1)] / (x[j] * x[j]);
      }
    }
  }

  /**
   * Once the program has given the derivatives by those, fills in what follows from d Σ w_j Ξ_jj =
   * tr Λ (dJ Ξ + Ξ dJᵀ + dD), where J_jm = R_j (E_jm x_j / x_m − δ_jm) and D_jj = 2 R_j x_j² d_j.
   */
  void supplyAdjoints(int lanes) {
    for (int lane = 0; lane != lanes; lane++) {
      double[] x = levels[lane];
      double[] jacobian = jacobians[lane];
      for (int j = 0; j != n; j++) {
        source[j] = weights[j][lane] / (x[j] * x[j]);
      }
      noise.solveAdjoint(jacobian, covariances[lane], source);
      for (int j = 0; j != n; j++) {
        double flow = points[pass.pointOf[lane]].decay(j) * x[j];
        double byDiffusion = 2 * flow * noise.adjoint[j * (n + 1)];
        double byRate = byDiffusion + byJacobian(lane, j, j) * jacobian[j * (n + 1)];
        for (int e = plan.firstEdge[j]; e != plan.firstEdge[j + 1]; e++) {
          int m = plan.source[e];
          double byEntry = byJacobian(lane, j, m);
          byElasticity[e][lane] = byEntry * flow / x[m];
          byRate += m == j ? 0 : byEntry * jacobian[j * n + m];
        }
        byLogRate[j][lane] = byRate;
        byNoise[j][lane] = byDiffusion * x[j];
      }
    }
  }

  /** Returns an entry of 2 Λ Ξ. */
  private double byJacobian(int lane, int row, int column) {
    double sum = 0;
    for (int k = 0; k != n; k++) {
      sum += noise.adjoint[row * n + k] * covariances[lane][k * n + column];
    }
    return 2 * sum;
  }
}
