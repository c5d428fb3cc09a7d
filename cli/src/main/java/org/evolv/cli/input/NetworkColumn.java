package org.evolv.cli.input;

import java.util.function.Consumer;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/** Says whose point each row of a table is. */
final class NetworkColumn {
  static final String NAME = "network";

  private final Settings settings;
  private final int place;
  private final Consumer<String> warnings;

  /** What the rows so far have called the only circuit. */
  private String called = "";

  /** Takes the column's place in a row, or −1 if the table has none. */
  NetworkColumn(Settings settings, int place, Consumer<String> warnings) {
    this.settings = settings;
    this.place = place;
    this.warnings = warnings;
  }

  boolean isAt(int column) {
    return column == place;
  }

  /** Returns a row's network, or throws an IllegalArgumentException that says why it has none. */
  Wiring of(TableReader.NumberedRow entry) {
    String cell = place < 0 ? "" : entry.cells().cell(place);
    if (settings.circuits().size() == 1) {
      return only(settings.circuits().get(0), name(cell), entry);
    } else if (cell.isEmpty()) {
      throw new IllegalArgumentException(
          "the cell is empty; fill in a network, or delete a row of units or totals");
    }
    return Cells.network(cell, settings);
  }

  /** An apostrophe is the one that keeps a name from being a formula, unless a circuit has it. */
  private String name(String cell) {
    return settings.circuits().stream().anyMatch(circuit -> circuit.name().equals(cell))
        ? cell
        : Cells.undefused(cell);
  }

  /** Returns what to add about an empty parameter, as a row of another circuit would have. */
  String doubt(TableReader.NumberedRow entry) {
    String name = place < 0 ? "" : name(entry.cells().cell(place));
    return settings.circuits().size() != 1
            || name.isEmpty()
            || name.equals(settings.circuits().get(0).name())
        ? ""
        : ". The row is of "
            + BadInput.quote(name)
            + "; if that is another circuit, give a --circuit for it too, or remove its rows";
  }

  /**
   * A circuit's file may have been renamed, but the rows of two circuits must not pass for one's.
   */
  private Wiring only(Wiring circuit, String name, TableReader.NumberedRow entry) {
    if (name.isEmpty() || name.equals(called)) {
      return circuit;
    } else if (!called.isEmpty()) {
      throw new IllegalArgumentException(
          "the table has rows of "
              + BadInput.quote(called)
              + " and of "
              + BadInput.quote(name)
              + "; give a --circuit for each, or keep the rows of one");
    } else if (!name.equals(circuit.name())) {
      warnings.accept(
          entry.where()
              + ": the rows of "
              + BadInput.quote(name)
              + " are taken as points of the circuit "
              + circuit);
    }
    called = name;
    return circuit;
  }
}
