/** The real roots of cubics. It may import only {@code simd}. */
package org.evolv.internal.cubic;
