package org.evolv.cli.edges;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;

/** An edge written as {@code A -| B ^2.5}, in its three parts. The target keeps its exponent. */
public record ArrowNotation(String source, String sign, String target) {
  static final String DASH = "\\-\u2010-\u2014\u2212";

  /** An arrow with spaces around it comes first, so that a name may hold one without. */
  private static final List<Pattern> ARROWS =
      List.of(
          Pattern.compile("(?<=\\s)-[>|](?=\\s)"),
          Pattern.compile("(?<=\\s)--++[>|](?=\\s)"),
          // Neither <-> nor ->> nor -|? is one of the two arrows.
          Pattern.compile("(?<![<|" + DASH + "])[" + DASH + "]++[>|](?![>|?])|[→⊣]"));

  /** Divides a text at its arrow, unless it has none or several. */
  static Optional<ArrowNotation> in(String text) {
    List<MatchResult> arrows =
        ARROWS.stream()
            .map(arrow -> arrow.matcher(text).results().limit(2).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    return arrows.size() != 1
        ? Optional.empty()
        : Optional.of(
            new ArrowNotation(
                Cells.trimmed(text.substring(0, arrows.get(0).start())),
                arrows.get(0).group(),
                Cells.trimmed(text.substring(arrows.get(0).end()))));
  }

  /**
   * Reads an edge, unless the text has no arrow or several.
   *
   * @param where begins a message
   */
  public static Optional<Link> link(String text, String where) {
    return in(text).map(arrow -> arrow.link(where));
  }

  Link link(String where) {
    int power = target.lastIndexOf('^');
    String exponent = power < 0 ? "" : Cells.trimmed(target.substring(power + 1));
    // A name may hold a ^, but none follows a space.
    boolean raised = Cells.isNumber(exponent) || (power > 0 && target.charAt(power - 1) == ' ');
    return new Link(
        where,
        source,
        raised ? Cells.trimmed(target.substring(0, power)) : target,
        Sign.of(sign) == Sign.ACTIVATION,
        raised ? OptionalDouble.of(exponent(exponent, where)) : OptionalDouble.empty());
  }

  /** Reads an exponent, which may have a decimal comma. */
  static double exponent(String text, String where) {
    if (!Sign.isNumber(text)) {
      throw new BadInput(
          where
              + "the exponent "
              + BadInput.quote(text)
              + " must be a number from 1 to 8, such as 2.5");
    }
    return Sign.number(text);
  }
}
