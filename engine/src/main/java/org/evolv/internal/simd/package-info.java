/**
 * The choice of scalar or vector code, made once, and exp and log that give the same bits
 * everywhere. It imports nothing else of evolv.
 *
 * <p>A routine that has a vector form comes as twins behind a small interface in its own package.
 * Both do the same IEEE operations in the same order on each element and never reduce across lanes,
 * so their results are identical at any vector width, interpreted or compiled. The scalar twin
 * carries the mathematics. In the vector twin no vector crosses a call that C2 might not inline, or
 * a join of two branches: either would box it.
 */
package org.evolv.internal.simd;
