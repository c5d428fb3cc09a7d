package org.evolv.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.jspecify.annotations.Nullable;

/** A text file or one sheet of a workbook, whose rows can be read again with another separator. */
public final class Sheet {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = RowSource.SPACES;

  /** How much of a text is held, in millions of characters. */
  public static final int MAX_MEGABYTES = 16;

  /**
   * A row that is not blank.
   *
   * @param number its line, from 1
   * @param hashed whether it begins with a {@code #} that is not in quotes
   * @param open whether its last cell begins with a quote that is not closed
   * @param formulas the columns that hold a formula without its value
   */
  public record Line(
      long number, boolean hashed, boolean open, List<String> cells, Set<Integer> formulas) {
    /** Returns a cell, which is empty where the row has none. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last that is filled. */
    public int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    public boolean beginsWithHash() {
      return cell(0).startsWith("#");
    }

    public Line with(List<String> others) {
      return new Line(number, hashed, open, others, formulas);
    }
  }

  private final String name;
  private final String text;
  private final @Nullable RowSource workbook;

  /** The rows that the workbook has given so far, since it gives each once. */
  private final List<Line> given = new ArrayList<>();

  private Sheet(String name, String text, @Nullable RowSource workbook) {
    this.name = name;
    this.text = text;
    this.workbook = workbook;
  }

  /** Returns the one sheet of a text file, or the visible ones of a workbook. */
  public static List<Sheet> of(Path file, Consumer<String> warnings) {
    String name = file.toString();
    try (InputStream in = Files.newInputStream(file)) {
      return Containers.open(
          name,
          in,
          warnings,
          sheet -> new Sheet(sheet.name(), "", sheet),
          reader -> new Sheet(name, beginning(reader), null));
    } catch (IOException failure) {
      throw BadInput.unreadable(file, failure);
    }
  }

  private static String beginning(Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 16];
    for (int count = 0; count >= 0 && !isTooLong(text); count = reader.read(buffer)) {
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  private static boolean isTooLong(CharSequence text) {
    return text.length() > MAX_MEGABYTES * 1_000_000;
  }

  /** Returns the file, and the sheet if any, for messages. */
  public String name() {
    return name;
  }

  /** Returns whether its cells come divided, so that a separator has no effect. */
  public boolean isInWorkbook() {
    return workbook != null;
  }

  /** Returns a text file's text, and nothing for a workbook. */
  public String text() {
    return text;
  }

  /** Returns whether only the beginning of the text is held. */
  public boolean isCut() {
    return isTooLong(text);
  }

  /** Gives the rows in order, for as long as the reader returns true. */
  public void read(char separator, Predicate<Line> reader) {
    try {
      if (workbook == null) {
        readText(separator, reader);
      } else if (given.stream().allMatch(reader)) {
        readOn(workbook, reader);
      }
    } catch (IOException failure) {
      throw BadInput.unreadable(name, failure);
    }
  }

  private void readOn(RowSource rows, Predicate<Line> reader) throws IOException {
    for (Row row = rows.peek(SPACES); row != null; row = rows.peek(SPACES)) {
      Line line = new Line(row.line(), row.beginsWithHash(), false, row.cells(), rows.formulas());
      rows.skip(1);
      if (!row.isBlank() && !(given.add(line) && reader.test(line))) {
        return;
      }
    }
  }

  private void readText(char separator, Predicate<Line> reader) throws IOException {
    TextRows rows = new TextRows(name, new StringReader(text));
    Iterator<String> typed = text.lines().iterator();
    for (Row row = rows.peek(separator); row != null; row = rows.peek(separator)) {
      String first = typed.next();
      row = separator == '\t' ? withStrayQuoteAsText(row, first) : row;
      rows.skip(row.span());
      for (int more = 1; more < row.span(); more++) {
        typed.next();
      }
      if (!row.isBlank()
          && !reader.test(new Line(row.line(), row.hashed(), row.open(), row.cells(), Set.of()))) {
        return;
      }
    }
  }

  /** Databases quote no cell, so a cited sentence may open a quote that would swallow rows. */
  private static Row withStrayQuoteAsText(Row row, String typed) {
    boolean stray =
        row.open() || (row.span() > 1 && row.cells().stream().anyMatch(c -> c.contains("\t")));
    if (!stray) {
      return row;
    }
    List<String> cells = Arrays.stream(typed.split("\t", -1)).map(Cells::trimmed).toList();
    return cells.stream().limit(3).anyMatch(cell -> cell.startsWith("\""))
        ? row
        : new Row(row.line(), 1, row.hashed(), false, cells);
  }
}
