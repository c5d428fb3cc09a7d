package org.evolv.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.evolv.model.Network;
import org.evolv.model.Parameters;

/** Streams a table of points, as a program wrote it or a spreadsheet saved it. */
public final class PointReader implements Closeable {
  /** A batch ends at this many characters too, so that long rows cannot fill the memory. */
  private static final int BATCH_CHARACTERS = 4_000_000;

  private final String name;
  private final BufferedReader text;
  private final Header header;
  private final Iterator<CsvRecord> records;
  private final DecimalMark decimals;
  private final Consumer<String> warnings;
  private int[] parameterColumns;
  private int networkColumn;

  /** The output's name for each column; empty for one that is dropped. */
  private final List<String> columns;

  private boolean warnedOfLabels;
  private long row;
  private long line;

  private PointReader(String name, BufferedReader text, Consumer<String> warnings)
      throws IOException {
    this.warnings = warnings;
    this.name = name;
    this.text = text;
    Header best = Header.of("", 0);
    for (int above = 0; above < Header.MAX_LINES && !best.isComplete(); above++) {
      String candidate = text.readLine();
      if (candidate == null) {
        break;
      }
      Header reading = Header.of(candidate, above);
      best = reading.matches() > best.matches() ? reading : best;
    }
    best.check(name);
    header = best;
    line = header.linesAbove() + 1L;
    columns = new ArrayList<>(header.names());
    networkColumn = columns.indexOf("network");
    parameterColumns = Parameters.NAMES.stream().mapToInt(columns::indexOf).toArray();
    decimals = new DecimalMark(header.separator());
    if (columns.stream().anyMatch(column -> column.matches("(?i)R_?G|reporter_decay"))) {
      warnings.accept(
          name
              + ": the reporter's decay rate is not read from a column; set reporter_decay with"
              + " --config");
    }
    records =
        CsvReader.builder()
            .fieldSeparator(header.separator())
            .maxBufferSize(2 * TextReader.MAX_LINE)
            .ofCsvRecord(text)
            .iterator();
  }

  /** Opens a file, or standard input for {@code -}, and reads its header. */
  public static PointReader open(
      String file, InputStream standardInput, Consumer<String> warnings) {
    String name = file.equals("-") ? "standard input" : file;
    try {
      InputStream in = file.equals("-") ? standardInput : Files.newInputStream(Path.of(file));
      return new PointReader(
          name, new BufferedReader(new TextReader(name, in, warnings)), warnings);
    } catch (IOException failure) {
      throw BadInput.unreadable(name, failure);
    }
  }

  /**
   * Returns the columns of the points. The first batch settles whether an index column is among
   * them.
   */
  public List<String> columns() {
    return columns.stream().filter(column -> !column.isEmpty()).toList();
  }

  /** Returns up to this many further points; none at the end of the table. */
  public List<Point> next(int count) {
    List<Point> points = new ArrayList<>();
    try {
      for (long size = 0; points.size() < count && size < BATCH_CHARACTERS && records.hasNext(); ) {
        CsvRecord record = records.next();
        line = header.linesAbove() + 1 + record.getStartingLineNumber();
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
          cells.add(Header.clean(field));
          size += field.length() + 1;
        }
        if (!cells.stream().allMatch(String::isEmpty)) {
          points.add(point(cells));
        }
      }
    } catch (CsvParseException failure) {
      throw failure.getCause() instanceof BadInput cause
          ? cause
          : new BadInput(
              name
                  + ", after line "
                  + line
                  + ": a quote is never closed, or a row is beyond the limits of 16384 cells and "
                  + TextReader.MAX_LINE
                  + " characters");
    } catch (UncheckedIOException failure) {
      throw BadInput.unreadable(name, Objects.requireNonNull(failure.getCause()));
    }
    return points;
  }

  private Point point(List<String> cells) {
    String where = name + ", row " + ++row + " (line " + line + ")";
    if (row == 1) {
      settleUnnamedColumns(cells);
    }
    if (columns.get(0).isEmpty() && !warnedOfLabels && !cells.get(0).matches("\\d*")) {
      warnedOfLabels = true;
      warnings.accept(
          where
              + ": the unnamed first column is dropped as an index, with "
              + BadInput.quote(cells.get(0))
              + "; name it to keep it");
    }
    checkShape(where, cells);
    for (int column : parameterColumns) {
      decimals.observe(cells.get(column));
    }
    double[] values = new double[Parameters.COUNT];
    int column = networkColumn;
    try {
      Network network = Cells.network(cells.get(column));
      cells.set(column, network.name());
      for (int k = 0; k < values.length; k++) {
        column = parameterColumns[k];
        values[k] = decimals.parse(cells.get(column));
        Parameters.check(k, values[k]);
        cells.set(column, Cells.of(values[k]));
      }
      Map<String, String> named = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        named.put(columns.get(i), i < cells.size() ? cells.get(i) : "");
      }
      named.remove("");
      return new Point(row, where, network, Parameters.of(values), named, decimals::parse);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(where + ", column " + columns.get(column) + ": " + wrong.getMessage());
    }
  }

  /** Row numbers and empty margins are dropped. Any other unnamed column gets a name. */
  private void settleUnnamedColumns(List<String> first) {
    // R's write.table puts row names before the columns that the header lists.
    if (first.size() == columns.size() + 1
        && !isNetwork(first.get(networkColumn))
        && isNetwork(first.get(networkColumn + 1))) {
      columns.add(0, "");
      networkColumn++;
      parameterColumns = Arrays.stream(parameterColumns).map(column -> column + 1).toArray();
    }
    int leading = 0;
    for (int i = 0; i < Math.min(columns.size(), first.size()); i++) {
      boolean index = i == leading && columns.get(i).isEmpty() && first.get(i).matches("\\d*");
      leading += index ? 1 : 0;
      if (columns.get(i).isEmpty() && !index && !first.get(i).isEmpty()) {
        columns.set(i, "unnamed_" + (i + 1));
      }
    }
  }

  private static boolean isNetwork(String cell) {
    try {
      Cells.network(cell);
      return true;
    } catch (IllegalArgumentException not) {
      return false;
    }
  }

  private void checkShape(String where, List<String> cells) {
    int firstNamed = 0;
    while (columns.get(firstNamed).isEmpty()) {
      firstNamed++;
    }
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.chars().filter(c -> c == header.separator()).count() >= Parameters.COUNT) {
        throw new BadInput(
            where
                + ", column "
                + (i + 1)
                + ": a quote is never closed, so the cell swallows the rows below; close or remove"
                + " it");
      } else if (i > firstNamed
          && !cell.isEmpty()
          && (i >= columns.size() || columns.get(i).isEmpty())) {
        throw new BadInput(
            where
                + ", column "
                + (i + 1)
                + ": "
                + BadInput.quote(cell)
                + " has no column in the header; name the column, or quote any cell that holds the"
                + " separator");
      }
    }
    // A short row may have lost any of its cells, and the rest would then be read as other
    // parameters.
    for (int i = cells.size(); i < columns.size(); i++) {
      if (!columns.get(i).isEmpty()) {
        throw new BadInput(
            where
                + ", column "
                + columns.get(i)
                + ": the row ends after "
                + cells.size()
                + " cells, but the header has "
                + columns.size());
      }
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
