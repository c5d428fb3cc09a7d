/** Whole commands, timed against limits, against earlier releases and against other programs. */
package org.evolv.bench.runs;
