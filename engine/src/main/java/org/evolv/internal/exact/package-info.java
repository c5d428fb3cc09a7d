/**
 * Stochastic simulation, without the linear noise approximation. It may import the model, the
 * kernel, and the search's random streams and thread pool.
 */
package org.evolv.internal.exact;
