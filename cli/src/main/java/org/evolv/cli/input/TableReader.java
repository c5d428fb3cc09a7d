package org.evolv.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.TextReader;
import org.jspecify.annotations.Nullable;

/** Streams the rows of any table as text by column, from any kind of file. */
public final class TableReader implements Closeable {
  /** Rows are held only up to this many characters, so that long ones cannot fill the memory. */
  static final int HELD_CHARACTERS = 4_000_000;

  /** This many rows decide whether an unnamed first column only numbers them. */
  private static final int SAMPLE = 100;

  /**
   * A row under its header.
   *
   * @param row its place among the table's rows, from 1
   * @param where its file, row and line, for messages
   */
  record NumberedRow(long row, String where, Row cells) {}

  private final RowSource source;
  private final Header header;
  private final Consumer<String> warnings;
  private final Deque<Row> ahead = new ArrayDeque<>();

  /** The name of each column; empty for one that is dropped. */
  private final List<String> columns;

  /** How many unnamed columns stand before the first that the header names. */
  private int margin;

  private boolean countsFromZero;
  private boolean warnedOfLabels;
  private boolean warnedOfHash;
  private long row;

  private TableReader(HeaderSearch search, Consumer<String> warnings) throws IOException {
    this.warnings = warnings;
    source = search.source();
    header = search.header();
    columns = new ArrayList<>(header.names());
    Row first = read();
    if (first != null) {
      ahead.add(first);
      settleUnnamedColumns(first);
    }
  }

  /** Opens a file, or standard input for {@code -}, and finds its header. */
  static TableReader open(
      String file, InputStream standardInput, Wanted wanted, Consumer<String> warnings) {
    String name = file.equals("-") ? "standard input" : file;
    try {
      if (!file.equals("-") && Files.isDirectory(Path.of(file))) {
        throw new BadInput(name + " is a folder; name a table in it, such as solutions.csv");
      }
      InputStream in = file.equals("-") ? standardInput : Files.newInputStream(Path.of(file));
      try {
        return new TableReader(
            choose(Containers.open(name, in, warnings), wanted, warnings), warnings);
      } catch (IOException | BadInput refused) {
        in.close();
        throw refused;
      }
    } catch (IOException failure) {
      throw BadInput.unreadable(name, failure);
    }
  }

  /** Opens a table that evolv wrote, which has these columns and no comments. */
  public static TableReader ofResults(Path file, List<String> needed) {
    Wanted wanted = new Wanted(needed, List.of(), Map.of(), cell -> true, true, false);
    return open(file.toString(), InputStream.nullInputStream(), wanted, warning -> {});
  }

  /** Returns the first sheet that has the header, or else the one that comes nearest. */
  private static HeaderSearch choose(
      List<RowSource> sheets, Wanted wanted, Consumer<String> warnings) throws IOException {
    HeaderSearch best = new HeaderSearch(sheets.get(0), wanted);
    for (RowSource sheet : sheets.subList(1, sheets.size())) {
      HeaderSearch search = new HeaderSearch(sheet, wanted);
      if (search.matches() > best.matches()) {
        best = search;
      } else if (search.isFound()) {
        warnings.accept(
            sheet.name()
                + " is not read, since an earlier sheet has a table; move it to the front");
      }
    }
    return best;
  }

  /** Returns the file, and the sheet if any, for messages. */
  String name() {
    return source.name();
  }

  public char separator() {
    return header.separator();
  }

  public List<String> columns() {
    return columns.stream().filter(column -> !column.isEmpty()).toList();
  }

  /** Returns where in a row each column's cell is, in the order of the columns. */
  Map<String, Integer> places() {
    Map<String, Integer> places = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      places.put(columns.get(i), i);
    }
    places.remove("");
    return places;
  }

  /** Returns the next row; null at the end. */
  @Nullable NumberedRow next() {
    Row next;
    try {
      next = ahead.isEmpty() ? read() : ahead.remove();
    } catch (IOException failure) {
      throw BadInput.unreadable(name(), failure);
    }
    if (next == null) {
      return null;
    }
    String where = name() + ", row " + ++row + " (line " + next.line() + ")";
    checkQuotes(where, next);
    checkShape(where, next);
    warnOfDoubts(where, next);
    return new NumberedRow(row, where, next);
  }

  /** Returns the next row's cells by column; null at the end. */
  public @Nullable Map<String, String> nextCells() {
    NumberedRow next = next();
    return next == null ? null : new NamedCells(places(), next.cells()::cell);
  }

  /** Passes over empty rows, comments, and the header that each of several joined files has. */
  private @Nullable Row read() throws IOException {
    for (Row next = source.peek(separator()); next != null; next = source.peek(separator())) {
      source.skip(next.span());
      if (!next.isBlank() && !repeatsTheHeader(next) && !header.isComment(next)) {
        next.checkWidth(name());
        return next;
      }
    }
    return null;
  }

  private boolean repeatsTheHeader(Row next) {
    if (next.cells().equals(header.row().cells())) {
      return true;
    } else if (header.commented() && next.beginsWithHash()) {
      Header other = Header.of(header.wanted(), next, separator());
      if (other.isComplete()) {
        other.check(name());
        if (!other.names().equals(header.names())) {
          throw new BadInput(
              other.where(name()) + "a second header has other columns; give each table a file");
        }
        return true;
      }
    }
    return false;
  }

  /** Row numbers and empty margins are dropped. Any other unnamed column gets a name. */
  private void settleUnnamedColumns(Row first) throws IOException {
    // R's write.table puts row names before the columns that the header lists.
    Wanted wanted = header.wanted();
    int known = wanted.byUser() ? columns.indexOf(wanted.required().get(0)) : -1;
    if (known >= 0
        && first.cells().size() == columns.size() + 1
        && !wanted.fitsFirst().test(first.cell(known))
        && wanted.fitsFirst().test(first.cell(known + 1))) {
      columns.add(0, "");
    }
    while (columns.get(margin).isEmpty()) {
      countsFromZero |= first.cell(margin++).equals("0");
    }
    for (long held = 0; margin > 0 && ahead.size() < SAMPLE && held < HELD_CHARACTERS; ) {
      Row next = read();
      if (next == null) {
        break;
      }
      ahead.add(next);
      held += next.characters();
    }
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).isEmpty() && holdsData(i)) {
        String name = "unnamed_" + (i + 1);
        while (columns.contains(name)) {
          name += "_";
        }
        columns.set(i, name);
      }
    }
  }

  private boolean holdsData(int column) {
    long place = 0;
    for (Row sample : ahead) {
      place++;
      if (column < margin ? isLabel(sample.cell(column), place) : !sample.cell(column).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean isLabel(String cell, long place) {
    return !cell.isEmpty() && !cell.equals(Long.toString(countsFromZero ? place - 1 : place));
  }

  private void warnOfDoubts(String where, Row next) {
    for (int i = 0; i < margin && !warnedOfLabels; i++) {
      if (columns.get(i).isEmpty() && isLabel(next.cell(i), row)) {
        warnedOfLabels = true;
        warnings.accept(
            where
                + ": the unnamed first column is dropped as an index, with "
                + BadInput.quote(next.cell(i))
                + "; name it to keep it");
      }
    }
    // A circuit may have a name such as #2, and NetworkColumn speaks up if none has.
    if (next.hashed() && !warnedOfHash && !columns.get(0).equals(NetworkColumn.NAME)) {
      warnedOfHash = true;
      warnings.accept(
          where
              + ": "
              + BadInput.quote(next.cell(0))
              + " begins a whole row, so it and its like are read as rows, not as comments; delete"
              + " a row to leave it out");
    }
  }

  private void checkQuotes(String where, Row next) {
    int fewest = header.wanted().required().size() - 1;
    for (int i = 0; (next.span() > 1 || next.open()) && i < next.cells().size(); i++) {
      String cell = next.cell(i);
      if ((next.open() && i == next.cells().size() - 1)
          || (header.wanted().byUser()
              && cell.indexOf('\n') >= 0
              && cell.chars().filter(c -> c == separator()).count() >= fewest)) {
        throw new BadInput(
            where
                + ", column "
                + (i + 1)
                + ": a quote is never closed"
                + (cell.length() > TextReader.MAX_LINE / 2
                    ? " within a row's limit of " + TextReader.MAX_LINE + " characters"
                    : "")
                + "; close or remove it");
      }
    }
  }

  private void checkShape(String where, Row next) {
    int count = next.cells().size();
    boolean spaces = separator() == RowSource.SPACES;
    for (int i = margin; i < count; i++) {
      if (!next.cell(i).isEmpty() && (i >= columns.size() || columns.get(i).isEmpty())) {
        throw new BadInput(
            where
                + ", column "
                + (i + 1)
                + ": "
                + BadInput.quote(next.cell(i))
                + " has no column in the header; name the column, or quote any cell that holds "
                + (spaces ? "a space" : "the separator"));
      }
    }
    // A short row may have lost any of its cells, and the rest would then be read as other
    // columns.
    for (int i = count; i < columns.size() && !source.omitsEmptyCells(); i++) {
      if (!columns.get(i).isEmpty()) {
        throw new BadInput(
            where
                + ", column "
                + columns.get(i)
                + ": the row ends after "
                + count
                + " cells, but the header has "
                + columns.size()
                + (spaces ? "; quote a name that holds a space, and write \"\" for no text" : ""));
      }
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
