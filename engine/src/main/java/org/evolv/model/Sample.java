package org.evolv.model;

/** What scoring needs of a solution: where it lies, and what it does. */
public record Sample(Network network, Parameters parameters, RankFunction function) {}
