/**
 * Solutions in, statistics out: merging, E, its errors, the nulls, and tests across problems. A
 * statistic that cannot be computed is NaN. It may import the seam and what lies below it.
 */
package org.evolv.internal.evolvability;
