/**
 * A screen of a pattern's topologies: its folder, its tables and its report. It may import the
 * engine's public packages, and those below it in docs/architecture.md.
 */
@NullMarked
package org.evolv.cli.screen;

import org.jspecify.annotations.NullMarked;
