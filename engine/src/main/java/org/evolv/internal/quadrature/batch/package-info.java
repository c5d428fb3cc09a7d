/**
 * The quadrature of many channels at once, on panels laid out in floats. Imports quadrature and
 * simd.
 */
@NullMarked
package org.evolv.internal.quadrature.batch;

import org.jspecify.annotations.NullMarked;
