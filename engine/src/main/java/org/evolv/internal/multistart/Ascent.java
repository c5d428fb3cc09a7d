package org.evolv.internal.multistart;

/**
 * Where one start ended.
 *
 * @param problem the problem's place in the search
 * @param start which of its starts, from 1
 * @param theta the parameters; they are never changed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ascent(int problem, int start, double[] theta, int evaluations, boolean converged) {}
