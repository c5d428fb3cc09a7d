package org.evolv.cli.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.evolv.cli.text.Cells;

/**
 * The columns that one kind of table has, by which its header is found.
 *
 * @param required the columns that it must have
 * @param optional further columns that are read, and so get their standard spelling
 * @param units the unit of each required column that holds a quantity
 * @param fitsFirst whether a cell could stand in the first required column; it shows when the rows
 *     have a column of names that the header lacks
 * @param usersNames whether the names hold users' text, so that a name spelled exactly has no other
 *     spelling
 * @param byUser whether a user made the table, so that it may have comments, row names and stray
 *     quotes
 */
record Wanted(
    List<String> required,
    List<String> optional,
    Map<String, Unit> units,
    Predicate<String> fitsFirst,
    boolean usersNames,
    boolean byUser) {
  private static final Pattern TYPESETTING =
      Pattern.compile("\\\\(?:math[a-z]{2}|text(?:rm|it)?|rm|[,;! ()])|</?su[bp]>|[\\s_{}$`'\"]");

  /** Returns text in lower case, without spaces, subscripts, quotes or LaTeX. */
  static String withoutTypesetting(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return Cells.withPlainMinus(TYPESETTING.matcher(plain).replaceAll("")).toLowerCase(Locale.ROOT);
  }

  /** Returns whether a count is over half of the required columns. */
  boolean isMost(long count) {
    return 2 * count > required.size();
  }
}
