/**
 * Solutions in, statistics out: merging, E, errors, nulls, topology and paths. A statistic that
 * cannot be computed is NaN here. It may import the search, the kernel and the model.
 */
package org.evolv.internal.analysis;
