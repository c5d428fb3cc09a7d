/**
 * The mutual information of a channel whose outputs are mixtures of Gaussians: in doubles for one
 * channel, and in floats for many at once. It may import only {@code simd}.
 */
package org.evolv.internal.quadrature;
