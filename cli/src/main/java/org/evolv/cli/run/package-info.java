/**
 * A run folder: its settings, journals, locks and solutions. It may import the engine's public
 * packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.run;
