/**
 * Inputs that a branch predictor cannot learn: tens of thousands of points, recorded from the
 * default search when a benchmark is set up.
 */
package org.evolv.bench.replay;
