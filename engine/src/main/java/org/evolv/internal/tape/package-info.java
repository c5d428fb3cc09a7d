/**
 * Arithmetic that is recorded once, differentiated, and repeated in vector lanes. It may import
 * only {@code simd}.
 */
package org.evolv.internal.tape;
