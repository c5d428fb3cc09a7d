/**
 * The mutual information of many channels at once, on panels that are laid out in floats. It may
 * import only {@code quadrature} and {@code simd}.
 */
package org.evolv.internal.quadrature.batch;
