/**
 * Circuits as lists of edges. A file's format, separator, header and columns are decided once, and
 * then every cell is used, known to be unused, or reported. It may import the engine's public
 * packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.edges;
