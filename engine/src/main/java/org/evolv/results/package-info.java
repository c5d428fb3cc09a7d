/**
 * What a study returns, as immutable values. A statistic that cannot be computed is NaN. It imports
 * only the model.
 */
package org.evolv.results;
