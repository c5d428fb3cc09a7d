/**
 * Populations that evolve by one fixed mutation after another, a lineage per lane. It knows no
 * wiring, and may import the objective, the seam and what lies below them.
 */
package org.evolv.internal.evolution;
