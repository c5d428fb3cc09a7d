/**
 * Errors for a user, and how numbers, names and encodings are spelled. It may import the engine's
 * public packages.
 */
package org.evolv.cli.text;
