package org.evolv.results;

/**
 * What a point is worth once the linear noise approximation gets no reward for its errors. Each
 * number is NaN at a point without results.
 *
 * @param information the information in bits if copies are whole, so that each mode's variance has
 *     1/12 added
 * @param doubt how much linearizing leaves out, against the noise of counting; 0 if nothing
 * @param objective that information, less the prices of protein, of stiffness and of the doubt
 */
public record Guarded(double information, double doubt, double objective) {}
