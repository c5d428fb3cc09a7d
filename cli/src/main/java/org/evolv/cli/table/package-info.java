/**
 * evolv's own tables: their columns, and writing and reading them as CSV. It may import the
 * engine's public packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.table;
