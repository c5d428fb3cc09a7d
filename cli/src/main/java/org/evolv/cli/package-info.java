/**
 * The entry point, which turns failures into messages and exit statuses. It may import every other
 * package of the command line.
 */
package org.evolv.cli;
