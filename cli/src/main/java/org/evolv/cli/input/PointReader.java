package org.evolv.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;

/** Streams a table's rows as points. */
public final class PointReader implements Closeable {
  private static final String NETWORK = NetworkColumn.NAME;

  private final TableReader table;
  private final DecimalMark decimals;
  private final Map<String, Integer> places;
  private final NetworkColumn networks;

  /** The places of each network's parameters. */
  private final Map<Wiring, int[]> parameterPlaces = new HashMap<>();

  private long characters;

  private PointReader(TableReader table, Catalog catalog, Consumer<String> warnings) {
    this.table = table;
    decimals = new DecimalMark(table.separator());
    places = table.places();
    networks = new NetworkColumn(catalog, places.getOrDefault(NETWORK, -1), warnings);
  }

  /** The points of one circuit need no column of networks. */
  private static Wanted wanted(Catalog catalog) {
    List<String> parameters = catalog.parameterNames();
    Map<String, Unit> units =
        parameters.stream().collect(Collectors.toMap(name -> name, PointReader::unit));
    if (catalog.sole().isPresent()) {
      // R's first row name is 1, which is no likely a0.
      return new Wanted(
          parameters,
          List.of(NETWORK, "function"),
          units,
          cell -> !cell.equals("1") && Cells.isNumber(cell),
          true,
          true);
    }
    return new Wanted(
        Stream.concat(Stream.of(NETWORK), parameters.stream()).toList(),
        List.of("function"),
        units,
        cell -> isNetwork(cell, catalog),
        !catalog.isPapers(),
        true);
  }

  /**
   * Opens a file, or standard input for {@code -}, for the settings' circuits or else the paper's
   * networks.
   */
  public static PointReader open(
      String file, InputStream standardInput, Settings settings, Consumer<String> warnings) {
    Catalog catalog = Catalog.of(settings);
    Wanted wanted = wanted(catalog);
    TableReader table = TableReader.open(file, standardInput, wanted, warnings);
    for (String column : table.columns()) {
      String remedy = wanted.required().contains(column) ? "" : remedyForASetting(column);
      if (!remedy.isEmpty()) {
        warnings.accept(
            table.name()
                + ": column "
                + BadInput.quote(column)
                + " is not used, since one value holds for all rows; "
                + remedy);
      }
    }
    return new PointReader(table, catalog, warnings);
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
    return switch (ParameterKind.of(parameter)) {
      case BASAL_RATE, MAXIMAL_RATE -> Unit.MOLECULES_A_SECOND;
      case BINDING_CONSTANT -> Unit.MOLECULES;
      case DECAY_RATE -> Unit.A_SECOND;
      case SCALE_FACTOR -> Unit.NONE;
    };
  }

  private static boolean isNetwork(String cell, Catalog catalog) {
    try {
      catalog.named(cell);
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
  public List<PointRow> next(int count) {
    List<PointRow> points = new ArrayList<>();
    for (long before = characters; points.size() < count && canHoldMore(before); ) {
      PointRow point = next();
      if (point == null) {
        break;
      }
      points.add(point);
    }
    return points;
  }

  /** Returns the next point; null at the end of the table. */
  public @Nullable PointRow next() {
    TableReader.NumberedRow entry = table.next();
    if (entry == null) {
      return null;
    }
    characters += entry.cells().characters();
    return point(entry);
  }

  /** Returns how many characters the points so far have had. */
  public long characters() {
    return characters;
  }

  /** Returns whether whoever holds all points since that many characters may take another. */
  public boolean canHoldMore(long since) {
    return characters - since < TableReader.HELD_CHARACTERS;
  }

  private PointRow point(TableReader.NumberedRow entry) {
    Row row = entry.cells();
    String column = NETWORK;
    try {
      Wiring network = networks.of(entry);
      int[] own =
          parameterPlaces.computeIfAbsent(
              network, key -> key.parameterNames().stream().mapToInt(places::get).toArray());
      for (int place : own) {
        decimals.observe(row.cell(place));
      }
      double[] values = new double[own.length];
      for (int k = 0; k < values.length; k++) {
        column = network.parameterNames().get(k);
        values[k] = parameter(column, row.cell(own[k]));
      }
      ParameterSet point = ParameterSet.of(network, values);
      Map<String, String> cells =
          new NamedCells(places, place -> respelled(row, place, point, own));
      return new PointRow(entry.row(), entry.where(), point, cells, decimals::parse);
    } catch (IllegalArgumentException wrong) {
      String doubt =
          !column.equals(NETWORK) && row.cell(places.getOrDefault(column, -1)).isEmpty()
              ? networks.doubt(entry)
              : "";
      throw new BadInput(entry.where() + ", column " + column + ": " + wrong.getMessage() + doubt);
    }
  }

  private String respelled(Row row, int place, ParameterSet point, int[] own) {
    for (int k = 0; k < own.length; k++) {
      if (place == own[k]) {
        return Cells.of(point.get(k));
      }
    }
    return networks.namesThem(place) ? point.network().name() : row.cell(place);
  }

  private double parameter(String name, String cell) {
    double value = decimals.parse(cell);
    try {
      ParameterSet.check(name, value);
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
