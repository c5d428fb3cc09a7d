/**
 * Any circuit as a problem: its model in lanes, its careful model and its reactions. What depends
 * only on its wiring is planned once. It imports its parts, the seam and what lies below it.
 */
package org.evolv.internal.general;
