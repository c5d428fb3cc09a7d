/** The JMH suites and their recorded inputs. It may import the engine, internals included. */
package org.evolv.bench.suites;
