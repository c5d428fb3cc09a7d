package org.evolv.cli.table;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.evolv.cli.input.TableReader;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/** One of evolv's own result tables. */
public record Table(List<String> columns, List<Map<String, String>> rows) {
  /** As spreadsheets write them in the commoner languages. */
  private static final Set<String> TRUE =
      Set.of("true", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");

  private static final Set<String> FALSE = Set.of("false", "falsch", "faux", "falso", "onwaar");

  /** Reads a table that the analysis writes, checking that it has these columns. */
  public static Table read(Path file, String... needed) {
    try {
      return readOther(file, needed);
    } catch (BadInput damaged) {
      throw new BadInput(damaged.getMessage() + "; 'evolv analyze' writes it anew");
    }
  }

  /**
   * Reads any table of results that has these columns, also after a spreadsheet saved it with
   * decimal commas.
   */
  public static Table readOther(Path file, String... needed) {
    try (TableReader reader = TableReader.ofResults(file, List.of(needed))) {
      List<Map<String, String>> rows = new ArrayList<>();
      for (var cells = reader.nextCells(); cells != null; cells = reader.nextCells()) {
        Map<String, String> row = new LinkedHashMap<>(cells);
        if (reader.separator() != ',') {
          row.replaceAll((column, cell) -> withPoint(cell));
        }
        rows.add(row);
      }
      return new Table(reader.columns(), rows);
    } catch (IOException failure) {
      throw BadInput.unreadable(file, failure);
    }
  }

  private static String withPoint(String cell) {
    String pointed = cell.replace(',', '.');
    return Cells.isNumber(pointed) ? pointed : cell;
  }

  /** Returns whether a cell is a number or empty. */
  public static boolean isNumber(Map<String, String> row, String column) {
    return text(row, column).isEmpty() || Cells.isNumber(text(row, column));
  }

  /**
   * Returns whether a cell is a value to six digits, or to as few as the three that a spreadsheet
   * shows and saves.
   */
  public static boolean agrees(Map<String, String> row, String column, double value) {
    return isNumber(row, column) && agrees(number(row, column), value);
  }

  /** As {@link #agrees(Map, String, double)}, for a cell that has been read. */
  public static boolean agrees(double cell, double value) {
    if (!Double.isFinite(cell) || !Double.isFinite(value)) {
      return false;
    }
    int digits = Math.max(3, new BigDecimal(Cells.of(cell)).stripTrailingZeros().precision());
    double rounded = BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    return cell == rounded || Math.abs(cell - value) <= 1e-6 * Math.abs(value);
  }

  /** Returns a cell's truth value, if it has one. */
  public static Optional<Boolean> flag(Map<String, String> row, String column) {
    String cell = text(row, column).toLowerCase(Locale.ROOT);
    return Optional.of(TRUE.contains(cell)).filter(yes -> yes || FALSE.contains(cell));
  }

  /** Returns the network or circuit that a row names. */
  public static Wiring network(Map<String, String> row, Settings settings) {
    return Catalog.of(settings).named(text(row, "network"));
  }

  /** Returns the name that a row gives, where the circuits are not known. */
  public static String name(Map<String, String> row) {
    return Cells.undefused(text(row, "network"));
  }

  /** Returns a cell's text. */
  public static String text(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  /** Returns a cell's number, or NaN if it is empty. */
  public static double number(Map<String, String> row, String column) {
    String cell = text(row, column);
    if (!isNumber(row, column)) {
      throw new BadInput(
          "a result table has "
              + BadInput.quote(cell)
              + " for a number in column "
              + column
              + "; 'evolv analyze' writes it anew");
    }
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** Returns the table with all its rows made, for a reader that comes back to them. */
  public Table stored() {
    return new Table(columns, List.copyOf(rows));
  }

  /** Returns a column's numbers, leaving out empty cells. */
  public double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).filter(Double::isFinite).toArray();
  }

  /** Returns the rows that have this text in a column. */
  public Table where(String column, String text) {
    return new Table(
        columns,
        rows.stream()
            .filter(row -> Cells.defused(text(row, column)).equals(Cells.defused(text)))
            .toList());
  }

  /** Writes the table as CSV; a column that a row lacks stays empty. */
  public void writeTo(Writer out) throws IOException {
    TableWriter writer = new TableWriter(out);
    writer.write(columns);
    for (Map<String, String> row : rows) {
      writer.write(columns.stream().map(column -> row.getOrDefault(column, "")).toList());
    }
    writer.flush();
  }
}
