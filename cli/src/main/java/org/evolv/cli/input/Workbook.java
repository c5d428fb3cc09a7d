package org.evolv.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx file. No other class names its libraries, so only it loads them. */
final class Workbook {
  private static final int MEGABYTE = 1_000_000;

  /** For the file, and for its parts other than sheets, which are all held in memory. */
  private static final int MAX_HELD_MEGABYTES = 32;

  /** For the sheets, which are streamed. */
  private static final int MAX_SHEET_MEGABYTES = 256;

  /** What a number format shows literally, and its colours, locales and words for "general". */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].|general|standard|g/");

  /** The codes for parts of a date or a time. An era's year is e, but e+ begins an exponent. */
  private static final Pattern DATE_CODE = Pattern.compile("[ymdhs]|bb|aaa|e(?![+-])");

  private Workbook() {}

  static List<RowSource> sheets(String name, InputStream in) throws IOException {
    byte[] bytes;
    try (in) {
      bytes = in.readNBytes(MAX_HELD_MEGABYTES * MEGABYTE + 1);
    }
    checkSize(name, bytes.length, MAX_HELD_MEGABYTES, "");
    try {
      boolean styled = inspect(name, bytes).contains("xl/styles.xml");
      ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true));
      List<RowSource> sheets =
          book.getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .<RowSource>map(sheet -> new SheetRows(name, book, sheet))
              .toList();
      if (sheets.isEmpty()) {
        throw damaged(name);
      }
      return sheets;
    } catch (IOException | RuntimeException failure) {
      throw failure instanceof BadInput named ? named : damaged(name);
    }
  }

  /**
   * Returns the parts' names. It unpacks each, because the sizes that a zip states may be false.
   */
  private static List<String> inspect(String name, byte[] bytes) throws IOException {
    List<String> parts = new ArrayList<>();
    long sheets = 0;
    long held = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        parts.add(entry.getName());
        boolean sheet = entry.getName().startsWith("xl/worksheets/");
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            sheets += sheet ? count : 0;
            held += sheet ? 0 : count;
            checkSize(name, sheets, MAX_SHEET_MEGABYTES, " of unpacked sheets");
            checkSize(name, held, MAX_HELD_MEGABYTES, " unpacked beside its sheets");
          }
        }
      }
    }
    return parts;
  }

  private static void checkSize(String name, long bytes, int megabytes, String what) {
    if (bytes > (long) megabytes * MEGABYTE) {
      throw new BadInput(
          name
              + " is beyond a workbook's limit of "
              + megabytes
              + " MB"
              + what
              + "; save the table as CSV, which has none");
    }
  }

  private static BadInput damaged(String name) {
    return new BadInput(
        name
            + " is a damaged workbook, or a zip file of another kind such as .ods; save the table"
            + " as .xlsx or CSV");
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    } else if (cell.getValue() instanceof BigDecimal number) {
      // A spreadsheet may have taken 1.08 for the first of August, and stores that as a count of
      // days, which would pass for a parameter.
      if (isDate(cell) && number.signum() >= 0) {
        LocalDateTime date = cell.asDate();
        return (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? date.toLocalDate() : date)
            .toString();
      }
      return number.scale() == 0 ? number.toString() : Cells.of(number.doubleValue());
    } else if (cell.getRawValue() == null || cell.getRawValue().isEmpty()) {
      return lacksValue(cell) ? "=" + cell.getFormula() : "";
    }
    return Cells.trimmed(cell.getRawValue());
  }

  /** A program that writes a formula leaves its value for a spreadsheet to compute. */
  private static boolean lacksValue(@Nullable Cell cell) {
    return cell != null
        && cell.getType() == CellType.FORMULA
        && cell.getValue() == null
        && (cell.getRawValue() == null || cell.getRawValue().isEmpty());
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && isBuiltInDate(id))
        || (format != null
            && DATE_CODE
                .matcher(LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""))
                .find());
  }

  /** ECMA-376, 18.8.30: dates and times for all, then East Asian ones, then Thai ones. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || (id >= 27 && id <= 36)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  private static final class SheetRows implements RowSource {
    private final String file;
    private final ReadableWorkbook book;
    private final Sheet sheet;
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private @Nullable Row next;
    private Set<Integer> formulas = Set.of();

    SheetRows(String file, ReadableWorkbook book, Sheet sheet) {
      this.file = file;
      this.book = book;
      this.sheet = sheet;
    }

    @Override
    public String name() {
      return file + ", sheet " + BadInput.quote(sheet.getName());
    }

    /** Any one will do, since the cells come divided. */
    @Override
    public String separators() {
      return ",";
    }

    @Override
    public boolean omitsEmptyCells() {
      return true;
    }

    @Override
    public @Nullable Row peek(char separator) {
      try {
        if (rows == null) {
          rows = sheet.openStream().iterator();
        }
        if (next == null && rows.hasNext()) {
          var row = rows.next();
          List<String> cells = row.stream().map(Workbook::text).toList();
          next = new Row(row.getRowNum(), 1, false, false, cells);
          formulas =
              IntStream.range(0, cells.size())
                  .filter(
                      column ->
                          cells.get(column).startsWith("=") && lacksValue(row.getCell(column)))
                  .boxed()
                  .collect(Collectors.toUnmodifiableSet());
        }
        return next;
      } catch (IOException | RuntimeException failure) {
        throw damaged(file);
      }
    }

    @Override
    public Set<Integer> formulas() {
      return formulas;
    }

    @Override
    public void skip(int lines) {
      next = null;
    }

    @Override
    public void close() throws IOException {
      book.close();
    }
  }
}
