/**
 * The door: the entry points of the library, and the one place that runs a study from the search to
 * its statistics. It may import every other package of the engine.
 */
package org.evolv;
