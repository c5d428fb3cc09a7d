package org.evolv.internal.multistart;

import org.evolv.results.Stop;

/**
 * Where one start ended.
 *
 * @param problem the problem's place in the search
 * @param start which of its starts, from 1
 * @param theta the parameters; they are never changed
 * @param value the objective there as the search saw it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ascent(
    int problem, int start, double[] theta, double value, int evaluations, Stop stop) {}
