package org.evolv.cli.input;

import java.util.function.Consumer;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Wiring;

/** Says whose point each row of a table is. */
final class NetworkColumn {
  static final String NAME = "network";

  private final Catalog catalog;
  private final int place;
  private final Consumer<String> warnings;

  /** What the rows so far have called the only circuit. */
  private String called = "";

  /** Takes the column's place in a row, or −1 if the table has none. */
  NetworkColumn(Catalog catalog, int place, Consumer<String> warnings) {
    this.catalog = catalog;
    this.place = place;
    this.warnings = warnings;
  }

  /** Returns whether a column is this one, and holds the names that the networks have. */
  boolean namesThem(int column) {
    return column == place && catalog.sole().isEmpty();
  }

  /** Returns a row's network, or throws an IllegalArgumentException that says why it has none. */
  Wiring of(TableReader.NumberedRow entry) {
    String cell = place < 0 ? "" : entry.cells().cell(place);
    if (catalog.sole().isPresent()) {
      return only(catalog.sole().get(), name(cell), entry);
    } else if (cell.isEmpty()) {
      throw new IllegalArgumentException(
          "the cell is empty; fill in a network, or delete a row of units or totals");
    }
    return catalog.named(cell);
  }

  /** An apostrophe is the one that keeps a name from being a formula, unless a circuit has it. */
  private String name(String cell) {
    return catalog.members().stream().anyMatch(circuit -> circuit.name().equals(cell))
        ? cell
        : Cells.undefused(cell);
  }

  /** Returns what to add about an empty parameter, as a row of another circuit would have. */
  String doubt(TableReader.NumberedRow entry) {
    String name = place < 0 ? "" : name(entry.cells().cell(place));
    return name.isEmpty() || catalog.sole().map(only -> only.name().equals(name)).orElse(true)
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
