/**
 * The three standard streams: tables out, and progress, warnings and usage errors beside them. It
 * may import the engine's public packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.console;
