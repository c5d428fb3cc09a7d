/**
 * Several runs side by side. It may import the engine's public packages, and those below it in
 * docs/architecture.md.
 */
package org.evolv.cli.compare;
