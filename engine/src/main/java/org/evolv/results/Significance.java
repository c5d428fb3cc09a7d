package org.evolv.results;

/** The statistic of a test, and its p. */
public record Significance(double statistic, double p) {}
