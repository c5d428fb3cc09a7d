/** Quasi-Newton minimization within bounds. It may import only {@code simd}. */
package org.evolv.internal.quasinewton;
