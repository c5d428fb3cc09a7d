/**
 * Fork-join over starts, each climbing in a lane of a batch by the simplex or by the gradient. It
 * imports the objective, the seam and what lies below it.
 */
package org.evolv.internal.multistart;
