/** The runs through the suites, their floors and the verdicts on them. */
package org.evolv.bench.guard;
