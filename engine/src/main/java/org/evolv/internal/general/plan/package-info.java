/**
 * A wiring in numbers, and what its gates compute: for one point, and on a tape for a point in each
 * lane. It imports no other model package.
 */
package org.evolv.internal.general.plan;
