package org.evolv.internal.kernel;

import org.evolv.model.Input;

/** One steady state for each of the eight inputs, an input a lane. */
final class Branch {
  final double[] a = new double[Input.COUNT];
  final double[] b = new double[Input.COUNT];
  final double[] c = new double[Input.COUNT];
  final double[] g = new double[Input.COUNT];

  /** The slope of each gene's steady level against its regulator's level. */
  final double[] slopeA = new double[Input.COUNT];

  final double[] slopeB = new double[Input.COUNT];
  final double[] slopeC = new double[Input.COUNT];
  final double[] slopeG = new double[Input.COUNT];

  /** The reporter's variance. */
  final double[] variance = new double[Input.COUNT];

  /** A's level as the loop map returns it. */
  final double[] image = new double[Input.COUNT];

  /** The same arrays by gene. */
  final double[][] levels = {a, b, c, g};

  final double[][] slopes = {slopeA, slopeB, slopeC, slopeG};

  /** Returns the slope of the loop map. */
  double gain(int loopLength, int input) {
    return slopeA[input]
        * (loopLength > 1 ? slopeB[input] : 1)
        * (loopLength > 2 ? slopeC[input] : 1);
  }

  /** Returns the sum of all levels under all inputs. */
  double total() {
    double sum = 0;
    for (int i = 0; i < Input.COUNT; i++) {
      sum += (a[i] + b[i]) + (c[i] + g[i]);
    }
    return sum;
  }
}
