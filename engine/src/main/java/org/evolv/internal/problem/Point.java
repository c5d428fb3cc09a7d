package org.evolv.internal.problem;

import java.util.Arrays;

/**
 * Parameters, and what the problem does there.
 *
 * @param theta the parameters; they are never changed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Point(double[] theta, Evaluation evaluation) {
  /** Returns whether another point has a different function. */
  public boolean differsInFunction(Point other) {
    return !Arrays.equals(evaluation.function(), other.evaluation.function());
  }
}
