package org.evolv.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a reader wants them. What is not a number is empty. */
final class Text {
  private Text() {}

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "";
  }

  /** Two significant digits, as for a p-value. */
  static String brief(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value >= 1e-3 || value == 0
        ? BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-");
  }

  static String percent(double share) {
    return Double.isFinite(share)
        ? fixed(100 * share, (share > 0 && share < 0.1) || (share > 0.99 && share < 1) ? 1 : 0)
            + "%"
        : "";
  }

  static String range(double[] values, int decimals) {
    String low = fixed(Statistics.min(values), decimals);
    String high = fixed(Statistics.max(values), decimals);
    return low.equals(high) ? low : low + " to " + high;
  }

  static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
