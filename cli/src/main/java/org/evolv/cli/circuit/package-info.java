/**
 * A circuit's parts and functions, as tables and in words. It may import the engine's public
 * packages, and those below it in docs/architecture.md.
 */
@NullMarked
package org.evolv.cli.circuit;

import org.jspecify.annotations.NullMarked;
