/**
 * Diagrams and plots of any network or circuit. It may import the engine's public packages, and
 * those below it in docs/architecture.md.
 */
@NullMarked
package org.evolv.cli.figures;

import org.jspecify.annotations.NullMarked;
