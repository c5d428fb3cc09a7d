/**
 * SVG figures and HTML pages. It knows no science. It may import the engine's public packages, and
 * those below it in docs/architecture.md.
 */
package org.evolv.cli.draw;
