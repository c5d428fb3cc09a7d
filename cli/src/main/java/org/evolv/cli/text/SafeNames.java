package org.evolv.cli.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.evolv.model.Wiring;

/** Turns users' names into ones that a file system or a format allows, no two alike. */
public final class SafeNames {
  /** At four bytes each, these and an ending fit in any file name. */
  private static final int LONGEST = 50;

  private final UnaryOperator<String> clean;
  private final UnaryOperator<String> folded;
  private final Predicate<String> reserved;
  private final Set<String> taken = new HashSet<>();

  private SafeNames(
      UnaryOperator<String> clean, UnaryOperator<String> folded, Predicate<String> reserved) {
    this.clean = clean;
    this.folded = folded;
    this.reserved = reserved;
  }

  /** Returns a source of identifiers, as SBML and most languages have them, other than these. */
  public static SafeNames identifiers(Predicate<String> reserved) {
    return new SafeNames(
        text -> text.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?![A-Za-z])", "g"),
        UnaryOperator.identity(),
        reserved);
  }

  /**
   * Returns a part of a file name for each network, which holds on any system and in any locale.
   */
  public static <W extends Wiring> Map<W, String> files(List<W> networks) {
    SafeNames names =
        new SafeNames(
            text ->
                text.substring(0, Math.min(text.length(), LONGEST))
                    .replaceAll("^[.-]|[^A-Za-z0-9_.+-]", "_")
                    .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "$1_"),
            name -> name.toLowerCase(Locale.ROOT),
            name -> false);
    Map<W, String> stems = new LinkedHashMap<>();
    networks.forEach(network -> stems.put(network, names.next(network.name())));
    return stems;
  }

  /** Returns a name like this text that has not been returned before. */
  public String next(String text) {
    String plain = clean.apply(text);
    String name = plain;
    for (int n = 2; reserved.test(name) || !taken.add(folded.apply(name)); n++) {
      name = plain + "_" + n;
    }
    return name;
  }
}
