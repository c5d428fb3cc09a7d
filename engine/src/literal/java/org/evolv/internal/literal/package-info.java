/**
 * The model as the paper states it, on EJML: a second opinion in tests, and the baseline in
 * benchmarks. It may import only the model.
 */
package org.evolv.internal.literal;
