/**
 * Kendall's count and tests on ranks. It may import only the plain summaries in {@code results}.
 */
package org.evolv.internal.stats;
