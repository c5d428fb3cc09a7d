/** The JMH suites, one for each hot path. It may import the engine, internals included. */
package org.evolv.bench.suites;
