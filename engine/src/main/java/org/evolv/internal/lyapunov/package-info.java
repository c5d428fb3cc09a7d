/**
 * The Lyapunov equation J X + X Jᵀ + D = 0: by Bartels–Stewart for any stable J, and in closed
 * form, over lanes, for a cascade with one feedback. It may import only {@code simd}.
 */
package org.evolv.internal.lyapunov;
