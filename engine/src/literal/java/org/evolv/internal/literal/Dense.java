package org.evolv.internal.literal;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The paper's three MATLAB calls, {@code roots}, {@code eig} and {@code lyap}, as dense algebra.
 */
public final class Dense {
  private Dense() {}

  /** Returns the real eigenvalues of a polynomial's companion matrix; coefficients rise from x⁰. */
  public static double[] realRoots(double... polynomial) {
    int degree = polynomial.length - 1;
    DMatrixRMaj companion = new DMatrixRMaj(degree, degree);
    for (int i = 0; i < degree; i++) {
      companion.set(0, i, -polynomial[degree - 1 - i] / polynomial[degree]);
      if (i > 0) {
        companion.set(i, i - 1, 1);
      }
    }
    return eigenvalues(companion).stream()
        .filter(Complex_F64::isReal)
        .mapToDouble(Complex_F64::getReal)
        .sorted()
        .toArray();
  }

  static boolean isStable(int order, double[] jacobian) {
    return eigenvalues(new DMatrixRMaj(order, order, true, jacobian)).stream()
        .allMatch(value -> value.real < 0);
  }

  private static List<Complex_F64> eigenvalues(DMatrixRMaj matrix) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    if (!eigen.decompose(matrix)) {
      throw new ArithmeticException("the eigenvalues did not converge");
    }
    return IntStream.range(0, matrix.numRows).mapToObj(eigen::getEigenvalue).toList();
  }

  /** Solves J X + X Jᵀ + D = 0 as (J ⊗ I + I ⊗ J) vec X = −vec D. Matrices are stored by rows. */
  public static double[] lyapunov(int order, double[] jacobian, double[] noise) {
    DMatrixRMaj j = DMatrixRMaj.wrap(order, order, jacobian);
    DMatrixRMaj identity = CommonOps_DDRM.identity(order);
    DMatrixRMaj system =
        CommonOps_DDRM.add(
            -1,
            CommonOps_DDRM.kron(j, identity, null),
            -1,
            CommonOps_DDRM.kron(identity, j, null),
            null);
    DMatrixRMaj solution = new DMatrixRMaj(order * order, 1);
    if (!CommonOps_DDRM.solve(system, DMatrixRMaj.wrap(order * order, 1, noise), solution)) {
      throw new ArithmeticException("the Lyapunov equation is singular");
    }
    return solution.data;
  }
}
