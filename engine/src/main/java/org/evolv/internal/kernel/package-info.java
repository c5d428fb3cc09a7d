/**
 * Parameters in, response out: steady states, covariance and quadrature. Nothing here allocates
 * once its workspace exists, except to describe a result. A workspace serves one thread. It may
 * import the model.
 */
package org.evolv.internal.kernel;
