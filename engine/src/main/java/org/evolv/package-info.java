/** The entry points of the library. It may import every other package of the engine. */
package org.evolv;
