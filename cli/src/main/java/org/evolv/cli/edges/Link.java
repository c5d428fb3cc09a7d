package org.evolv.cli.edges;

import java.util.OptionalDouble;

/**
 * An edge as a file has it.
 *
 * @param where its file and line, for messages
 * @param hill its exponent, if the file gives it one of its own
 */
public record Link(
    String where, String source, String target, boolean activates, OptionalDouble hill) {}
