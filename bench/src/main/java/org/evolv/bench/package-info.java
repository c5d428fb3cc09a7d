/** The commands bench and profile. They may import the suites and the engine. */
package org.evolv.bench;
