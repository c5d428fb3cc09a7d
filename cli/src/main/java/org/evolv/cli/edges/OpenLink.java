package org.evolv.cli.edges;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An edge of a pattern, as its file has it. One of either sign is held as an activation. */
public record OpenLink(Link link, boolean optional, boolean eitherSign) {
  /** What to write, for a message. */
  public static final String ARROWS =
      "write \"A -> B\" for activation, \"A -| B\" for repression and \"A -? B\" for either; ?>, ?|"
          + " and ?? are the same for an edge that may be absent";

  private static final Pattern OPEN =
      Pattern.compile(
          "(?<![?<|%1$s])(?:[%1$s]++\\?|\\?[?>|])(?![?>|%1$s])".formatted(ArrowNotation.DASH));

  /** Returns whether a text has an arrow that only a pattern may have. */
  public static boolean isOpen(String text) {
    return OPEN.matcher(text).find();
  }

  /**
   * Reads an edge, unless the text has no arrow or several.
   *
   * @param where begins a message
   */
  public static Optional<OpenLink> in(String text, String where) {
    Matcher open = OPEN.matcher(text);
    String arrow = open.find() ? open.group() : "";
    return ArrowNotation.link(open.replaceAll(arrow.endsWith("|") ? " -| " : " -> "), where)
        // What is left of a mistyped arrow, such as ?->, must not become part of a name.
        .filter(
            link ->
                !link.source().matches(".*(\\?| -[>|])") && !link.target().matches("\\?.*|.*\\?"))
        .map(link -> new OpenLink(link, arrow.startsWith("?"), arrow.endsWith("?")));
  }
}
