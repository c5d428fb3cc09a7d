package org.evolv.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers as a reader wants them. What is not a number is empty. */
public final class Text {
  private Text() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "";
  }

  /** Returns a value with its error, if it has one. */
  public static String plusMinus(double value, double error, int decimals) {
    return fixed(value, decimals) + (Double.isNaN(error) ? "" : " ± " + fixed(error, decimals));
  }

  /** Two significant digits, as for a p-value. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value >= 1e-3 || value == 0
        ? BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-");
  }

  /** So many significant digits, with an exponent only for a very large or small number. */
  public static String digits(double value, int count) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(count))
            .stripTrailingZeros()
            .toPlainString()
        : String.format(Locale.ROOT, "%." + (count - 1) + "e", value)
            .replaceFirst("e\\+?(-?)0?", "e$1");
  }

  public static String percent(double share) {
    return Double.isFinite(share)
        ? fixed(100 * share, (share > 0 && share < 0.1) || (share > 0.99 && share < 1) ? 1 : 0)
            + "%"
        : "";
  }

  public static String range(double[] values, int decimals) {
    String low = fixed(Arrays.stream(values).min().orElse(Double.NaN), decimals);
    String high = fixed(Arrays.stream(values).max().orElse(Double.NaN), decimals);
    return low.equals(high) ? low : low + " to " + high;
  }

  public static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Cuts a name down to so many letters. */
  public static String shortened(String name, int letters) {
    return name.codePointCount(0, name.length()) <= letters
        ? name
        : name.substring(0, name.offsetByCodePoints(0, letters - 1)) + "…";
  }

  /** Joins one or more items as in "A, B and C". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }
}
