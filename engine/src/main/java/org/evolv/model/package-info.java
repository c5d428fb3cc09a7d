/**
 * Immutable values for what an engine takes and computes: a wiring, a point, its behaviour, and the
 * settings. It imports nothing else of evolv.
 */
package org.evolv.model;
