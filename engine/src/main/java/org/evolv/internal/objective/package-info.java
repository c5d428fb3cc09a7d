/**
 * What a point is worth, as a sum of terms over its states. It knows no wiring: it imports the seam
 * and what lies below it.
 */
package org.evolv.internal.objective;
