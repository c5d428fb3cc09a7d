/**
 * A run's analysis as tables and as report.html. It may import the engine's public packages, and
 * those below it in docs/architecture.md.
 */
package org.evolv.cli.report;
