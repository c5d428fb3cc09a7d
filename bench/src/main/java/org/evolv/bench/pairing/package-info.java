/** The JMH benchmark that times any hot path and a rival side by side. It imports the suites. */
package org.evolv.bench.pairing;
