/**
 * The recorded inputs, and the check of an answer. Baselines use it, so of the engine it may import
 * only the model and the literal evaluator.
 */
package org.evolv.bench.inputs;
