/**
 * Fork-join over starts, each a simplex in a slot of a batch. It may import the seam and what lies
 * below it.
 */
package org.evolv.internal.multistart;
