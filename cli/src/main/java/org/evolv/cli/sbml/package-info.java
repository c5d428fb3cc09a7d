/**
 * A point as an SBML model. It may import the engine's public packages, and those below it in
 * docs/architecture.md.
 */
package org.evolv.cli.sbml;
