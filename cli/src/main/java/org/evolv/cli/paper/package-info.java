/**
 * The paper's claims and its first figure. It may import the engine's public packages, and those
 * below it in docs/architecture.md.
 */
package org.evolv.cli.paper;
