package org.evolv.internal.evolvability;

/**
 * The random draws of a {@link Measurement}.
 *
 * @param nulls how many of each null
 * @param subsamples how many subsets of each size
 */
public record DrawCounts(long seed, int nulls, int subsamples) {}
