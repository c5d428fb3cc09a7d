package org.evolv.model;

/**
 * An end point of the search that reached the threshold.
 *
 * @param start which of the network's starts led here, from 1
 * @param response the response at full accuracy
 * @param evaluations how many evaluations the start took
 * @param converged whether the simplex converged before its budget was spent
 */
public record Solution(
    Network network,
    int start,
    Parameters parameters,
    Response response,
    int evaluations,
    boolean converged) {}
