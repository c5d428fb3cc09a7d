package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.internal.lyapunov.BartelsStewart;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Param;

/** One n×n Lyapunov equation by Bartels–Stewart, against the n²×n² Kronecker system in EJML. */
public class LyapunovSuite extends HotPath {
  static final int EQUATIONS = 8;

  /** The number of genes. */
  @Param({"4", "8", "16", "32"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    int genes = Integer.parseInt(kind);
    // A solve has more branches the more genes there are, so fewer equations are then too many to
    // learn.
    List<double[][]> equations = equations(4 * SAMPLE / genes);
    BartelsStewart solver = new BartelsStewart(genes);
    double[] covariance = new double[equations.get(0)[0].length];
    IntToDoubleFunction own =
        i -> {
          solver.solve(equations.get(i)[0], equations.get(i)[1], covariance);
          return covariance[covariance.length - 1];
        };
    checkAll(checked(), own, baseline(operations)::answer, SIX_DIGITS);
    return cycle(equations.size(), operations, own);
  }

  /** Returns how many of the equations the baseline solves. It takes half a second for 32 genes. */
  private int checked() {
    return Integer.parseInt(kind) > 16 ? 1 : EQUATIONS;
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.variances(equations(checked()).stream().map(Collections::singletonList).toList());
  }

  /**
   * A ring with a further regulator of each gene, so that all genes share one loop. It is stable,
   * since each gene's decay outweighs its regulators.
   */
  private List<double[][]> equations(int count) {
    int n = Integer.parseInt(kind);
    SplittableRandom random = new SplittableRandom(n);
    List<double[][]> equations = new ArrayList<>();
    while (equations.size() < count) {
      double[] jacobian = new double[n * n];
      double[] noise = new double[n * n];
      for (int j = 0; j < n; j++) {
        double decay = 1e-4 * Math.pow(100, random.nextDouble());
        jacobian[j * n + (j + 1) % n] = decay * random.nextDouble(-0.5, 0.5);
        jacobian[j * n + random.nextInt(n)] += decay * random.nextDouble(-0.45, 0.45);
        jacobian[j * n + j] -= decay;
        noise[j * n + j] = decay * random.nextDouble(20, 200);
      }
      equations.add(new double[][] {jacobian, noise});
    }
    return equations;
  }
}
