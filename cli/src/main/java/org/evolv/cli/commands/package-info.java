/**
 * The commands: each parses its flags and calls. It may import the engine's public packages, and
 * those below it in docs/architecture.md.
 */
package org.evolv.cli.commands;
