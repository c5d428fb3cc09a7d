/**
 * What each hot path is timed against. Of the engine it may reach only the model and the literal
 * evaluator, and it takes data and never code, so that no change of a kernel can move a baseline.
 */
package org.evolv.bench.baselines;
