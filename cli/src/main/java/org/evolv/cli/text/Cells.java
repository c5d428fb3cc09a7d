package org.evolv.cli.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Collection;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/**
 * How values are spelled in files, whatever the locale or the JDK, and how typed text is cleaned.
 */
public final class Cells {
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

  private Cells() {}

  /**
   * Spells a value. A double is the shortest text that reads back to it, and is empty if it is not
   * finite. A constant is in lower case.
   */
  public static String of(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? NumberOutput.toString(number.doubleValue(), true).replace('E', 'e')
          : "";
    } else if (value instanceof OptionalDouble optional) {
      return of(optional.orElse(Double.NaN));
    }
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }

  /**
   * Returns whether a text is a decimal number, without the suffixes and hexadecimal forms that
   * Java would also read.
   */
  public static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    boolean point = at < text.length() && text.charAt(at) == '.';
    at = point ? afterDigits(text, at + 1) : at;
    if (at - start == (point ? 1 : 0)) {
      return false;
    } else if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      int exponent = afterSign(text, at + 1);
      return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
    return at == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String defused(String text) {
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !isNumber(text);
    return formula ? "'" + text : text;
  }

  /** Strips white space, and the no-break and zero-width spaces that pasting leaves. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean isBlank(char c) {
    return (c <= ' ' || c > '~')
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == '\u200b'
            || c == '\ufeff');
  }

  public static String withPlainMinus(String text) {
    String plain = text;
    for (int i = 0; i < DASHES.length(); i++) {
      plain = plain.replace(DASHES.charAt(i), '-');
    }
    return plain;
  }

  /** Takes off the apostrophe that {@link #defused} puts. */
  public static String undefused(String cell) {
    return cell.startsWith("'") && defused(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }

  /** Spells each of some values, with this between them. */
  public static String joined(Collection<?> values, String between) {
    StringJoiner text = new StringJoiner(between);
    values.forEach(value -> text.add(of(value)));
    return text.toString();
  }
}
