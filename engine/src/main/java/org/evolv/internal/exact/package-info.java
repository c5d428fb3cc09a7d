/**
 * Stochastic simulation of a problem's reactions, without the linear noise approximation. It may
 * import the seam and what lies below it.
 */
package org.evolv.internal.exact;
