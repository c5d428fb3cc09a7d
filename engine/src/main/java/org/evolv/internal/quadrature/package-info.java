/**
 * The mutual information of a channel whose outputs are mixtures of Gaussians, in doubles and for
 * one channel at a time. It may import only {@code simd}.
 */
package org.evolv.internal.quadrature;
