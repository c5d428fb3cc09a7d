package org.evolv.bench.replay;

import org.evolv.internal.problem.Problem;
import org.evolv.model.Network;

/**
 * One batch of a search.
 *
 * @param first whether it begins an excerpt, so that its lanes have no previous point
 * @param lanes a bit for each lane that is evaluated, and {@code smooth} for each that is in
 *     doubles
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Step(
    Network network, Problem problem, boolean first, double[][] points, int lanes, int smooth) {
  public Step withSmooth(int others) {
    return new Step(network, problem, first, points, lanes, others);
  }
}
