/**
 * Straight and bent paths between solutions, and their lowest points. It may import the seam and
 * what lies below it.
 */
package org.evolv.internal.paths;
