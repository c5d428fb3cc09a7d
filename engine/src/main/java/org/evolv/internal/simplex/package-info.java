/** Nelder–Mead minimization in any dimension. It may import only {@code simd}. */
package org.evolv.internal.simplex;
