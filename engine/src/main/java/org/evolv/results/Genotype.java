package org.evolv.results;

import org.evolv.model.ParameterSet;

/**
 * One stage in the history of a {@link Lineage}.
 *
 * @param mutation the one that gave rise to it, counted from 1; 0 for the ancestor
 */
public record Genotype(int mutation, ParameterSet parameters) {}
