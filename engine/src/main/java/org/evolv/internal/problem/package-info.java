/**
 * The seam: what a study and an objective need of a model, as interfaces. Neither imports a model.
 * It imports the kernels and what lies below them.
 */
package org.evolv.internal.problem;
