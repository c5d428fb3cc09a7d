package org.evolv.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Network;
import org.evolv.model.Parameters;

/** Streams a table's rows as points. */
public final class PointReader implements Closeable {
  private static final String NETWORK = "network";

  private static final Wanted WANTED =
      new Wanted(
          Stream.concat(Stream.of(NETWORK), Parameters.NAMES.stream()).toList(),
          List.of("function"),
          Parameters.NAMES.stream().collect(Collectors.toMap(name -> name, PointReader::unit)),
          PointReader::isNetwork);

  private final TableReader table;
  private final DecimalMark decimals;

  private PointReader(TableReader table) {
    this.table = table;
    decimals = new DecimalMark(table.separator());
  }

  /** Opens a file, or standard input for {@code -}, and reads its header. */
  public static PointReader open(
      String file, InputStream standardInput, Consumer<String> warnings) {
    TableReader table = TableReader.open(file, standardInput, WANTED, warnings);
    for (String column : table.columns()) {
      String remedy = WANTED.required().contains(column) ? "" : remedyForASetting(column);
      if (!remedy.isEmpty()) {
        warnings.accept(
            table.name()
                + ": column "
                + BadInput.quote(column)
                + " is not used, since one value holds for all rows; "
                + remedy);
      }
    }
    return new PointReader(table);
  }

  /** Returns how to set what a column is named after; nothing if it is no part of the model. */
  private static String remedyForASetting(String column) {
    return switch (Wanted.withoutTypesetting(column).replaceFirst("[(\\[].*", "")) {
      case "lambda", "\\lambda", "λ" -> "set it with --lambda";
      case "gamma", "\\gamma", "γ" -> "set it with --gamma";
      case "rg", "reporterdecay" -> "set reporter_decay with --config";
      default -> "";
    };
  }

  private static Unit unit(String parameter) {
    return switch (parameter.charAt(0)) {
      case 'a' -> Unit.MOLECULES_A_SECOND;
      case 'K' -> Unit.MOLECULES;
      case 'R' -> Unit.A_SECOND;
      default -> Unit.NONE;
    };
  }

  private static boolean isNetwork(String cell) {
    try {
      Cells.network(cell);
      return true;
    } catch (IllegalArgumentException not) {
      return false;
    }
  }

  /** Returns the columns of the points. */
  public List<String> columns() {
    return table.columns();
  }

  /** Returns up to this many further points; none at the end of the table. */
  public List<Point> next(int count) {
    List<Point> points = new ArrayList<>();
    for (long held = 0; points.size() < count && held < TableReader.HELD_CHARACTERS; ) {
      TableReader.Entry entry = table.next();
      if (entry == null) {
        break;
      }
      points.add(point(entry));
      held += entry.characters();
    }
    return points;
  }

  private Point point(TableReader.Entry entry) {
    Map<String, String> cells = entry.cells();
    for (String name : Parameters.NAMES) {
      decimals.observe(cells.getOrDefault(name, ""));
    }
    double[] values = new double[Parameters.COUNT];
    String column = NETWORK;
    try {
      if (cells.getOrDefault(column, "").isEmpty()) {
        throw new IllegalArgumentException(
            "the cell is empty; fill in a network, or delete a row of units or totals");
      }
      Network network = Cells.network(cells.getOrDefault(column, ""));
      cells.put(column, network.name());
      for (int k = 0; k < values.length; k++) {
        column = Parameters.NAMES.get(k);
        values[k] = parameter(k, cells.getOrDefault(column, ""));
        cells.put(column, Cells.of(values[k]));
      }
      return new Point(
          entry.row(), entry.where(), network, Parameters.of(values), cells, decimals::parse);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(entry.where() + ", column " + column + ": " + wrong.getMessage());
    }
  }

  private double parameter(int index, String cell) {
    double value = decimals.parse(cell);
    try {
      Parameters.check(index, value);
      return value;
    } catch (IllegalArgumentException outside) {
      // The engine spells the value as Java does, and the user looks for it as it was typed.
      throw new IllegalArgumentException(
          String.valueOf(outside.getMessage()).replace("is " + value, "is " + BadInput.quote(cell)),
          outside);
    }
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
