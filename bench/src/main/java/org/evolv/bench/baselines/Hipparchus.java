package org.evolv.bench.baselines;

import java.util.Comparator;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;

/** Hipparchus's Nelder–Mead, told a climb's values in turn so that no objective is timed. */
public final class Hipparchus {
  private static final Comparator<PointValuePair> BY_VALUE =
      (first, second) -> Double.compare(first.getValue(), second.getValue());

  private Hipparchus() {}

  /** An operation is a step, and the one answer is the {@link #digest} of the best vertex. */
  public static Baseline simplex(double[] start, double[] values) {
    double[][] vertices = new double[start.length + 1][];
    vertices[0] = start;
    for (int k = 0; k < start.length; k++) {
      vertices[k + 1] = start.clone();
      vertices[k + 1][k] *= 1.05;
    }
    return new Baseline(
        1,
        values.length,
        i -> {
          ToldValues told = new ToldValues(values);
          NelderMeadSimplex simplex = new NelderMeadSimplex(vertices);
          simplex.build(start);
          simplex.evaluate(told, BY_VALUE);
          while (told.count < values.length) {
            simplex.iterate(told, BY_VALUE);
          }
          return digest(simplex.getPoint(0).getPointRef());
        });
  }

  /** Returns a weighted sum of a vertex's coordinates, which moves with each of them. */
  public static double digest(double[] vertex) {
    double sum = 0;
    for (int k = 0; k < vertex.length; k++) {
      sum += (k + 1) * vertex[k];
    }
    return sum;
  }

  private static final class ToldValues implements MultivariateFunction {
    private final double[] values;
    private int count;

    ToldValues(double[] values) {
      this.values = values;
    }

    /** The last iteration may ask for more values than there are; those rank worst. */
    @Override
    public double value(double[] point) {
      return count < values.length ? values[count++] : Double.POSITIVE_INFINITY;
    }
  }
}
