package org.evolv.cli.console;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Behaviour;

/** Warns, once a column, when a result replaces a cell that said something else. */
final class Replacements {
  /** A result of evolv's that was saved again with seven digits still agrees this well. */
  private static final double AGREEMENT = 1e-6;

  private static final double ROUNDING_AT_ZERO = 1e-12;

  private final Console console;
  private final Map<String, Integer> places = new HashMap<>();
  private volatile List<String> unwarned;

  /** Takes the table's columns, and those of the results, which replace them in any letter case. */
  Replacements(Console console, List<String> columns, List<String> added) {
    this.console = console;
    for (String column : columns) {
      places.put(
          column, added.indexOf(added.contains(column) ? column : column.toLowerCase(Locale.ROOT)));
    }
    unwarned = columns.stream().filter(this::replaces).toList();
  }

  boolean replaces(String column) {
    return place(column) >= 0;
  }

  private int place(String column) {
    return places.getOrDefault(column, -1);
  }

  /** Returns whether {@link #check} may have something to say. Any thread may ask. */
  boolean mayWarn(PointRow point, List<String> results) {
    for (String column : unwarned) {
      if (differs(point, column, results)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the rows in their order, on one thread. */
  void check(PointRow point, List<String> results) {
    List<String> lost = unwarned.stream().filter(name -> differs(point, name, results)).toList();
    if (!lost.isEmpty()) {
      unwarned = unwarned.stream().filter(name -> !lost.contains(name)).toList();
      console.warn(
          point.where()
              + ": the output replaces other values in column "
              + String.join(", ", lost)
              + ", such as "
              + BadInput.quote(point.cells().getOrDefault(lost.get(0), ""))
              + "; rename a column to keep it");
    }
  }

  private boolean differs(PointRow point, String column, List<String> results) {
    String old = point.cells().getOrDefault(column, "");
    String result = results.get(place(column));
    // The status that evaluate gave is no text of the user's.
    if (old.isEmpty()
        || old.equalsIgnoreCase(result)
        || (column.equals("status") && old.equals(Cells.of(Behaviour.Status.OK)))) {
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
