package org.evolv.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evolv.cli.input.Point;
import org.evolv.cli.text.BadInput;

/** Warns, once a column, when a result replaces a cell that said something else. */
final class Replacements {
  /** A result of evolv's that was saved again with seven digits still agrees this well. */
  private static final double AGREEMENT = 1e-6;

  private static final double ROUNDING_AT_ZERO = 1e-12;

  private final Console console;
  private final List<String> unwarned;

  Replacements(Console console, List<String> replaced) {
    this.console = console;
    unwarned = new ArrayList<>(replaced);
  }

  void check(Point point, Map<String, String> results) {
    if (unwarned.isEmpty()) {
      return;
    }
    List<String> lost = unwarned.stream().filter(name -> differs(point, name, results)).toList();
    if (!lost.isEmpty()) {
      unwarned.removeAll(lost);
      console.warn(
          point.where()
              + ": the output replaces other values in column "
              + String.join(", ", lost)
              + ", such as "
              + BadInput.quote(point.cells().getOrDefault(lost.get(0), ""))
              + "; rename a column to keep it");
    }
  }

  private static boolean differs(Point point, String column, Map<String, String> results) {
    String old = point.cells().getOrDefault(column, "");
    String result = results.getOrDefault(column.toLowerCase(Locale.ROOT), "");
    if (old.isEmpty() || old.equalsIgnoreCase(result)) {
      return false;
    }
    try {
      double value = Double.parseDouble(result);
      return Math.abs(point.number(column) - value)
          > AGREEMENT * Math.abs(value) + ROUNDING_AT_ZERO;
    } catch (BadInput | NumberFormatException text) {
      return true;
    }
  }
}
