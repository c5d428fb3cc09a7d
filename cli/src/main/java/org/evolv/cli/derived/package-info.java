/**
 * The tables about some of a run's solutions, which outlast one command: the exact audit and the
 * bent paths. It may import the engine's public packages, and those below it in
 * docs/architecture.md.
 */
package org.evolv.cli.derived;
