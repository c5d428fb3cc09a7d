/**
 * An experiment in evolution: its folder, its tables and its report. It may import the engine's
 * public packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.evolution;
