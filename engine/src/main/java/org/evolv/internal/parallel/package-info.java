/** The fork-join pool and seeded random streams. It imports nothing else of evolv. */
package org.evolv.internal.parallel;
