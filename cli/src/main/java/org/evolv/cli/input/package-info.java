/**
 * Users' tables, as programs and spreadsheets save them. It may import the engine's public
 * packages, and those below it in docs/architecture.md.
 */
package org.evolv.cli.input;
