/**
 * From steady states onward: their stability and covariance, an objective's formulas on them, and
 * the way back to the parameters. It imports the plan, and serves both models.
 */
package org.evolv.internal.general.noise;
