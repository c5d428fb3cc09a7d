package org.evolv.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.model.Parameters;

/**
 * The header of a table of points, wherever it stands and however it is spelled.
 *
 * @param linesAbove how many lines of title precede it
 * @param names its columns, with the standard spelling of those that evolv reads
 */
record Header(char separator, int linesAbove, List<String> names) {
  /** The header stands within this many lines. */
  static final int MAX_LINES = 100;

  static final List<String> REQUIRED =
      Stream.concat(Stream.of("network"), Parameters.NAMES.stream()).toList();

  private static final Map<String, String> STANDARD =
      Stream.concat(REQUIRED.stream(), Stream.of("function"))
          .collect(Collectors.toMap(Header::key, name -> name));

  private static String key(String name) {
    return name.length() > 12 ? name : name.toLowerCase(Locale.ROOT).replaceAll("[_ {}]", "");
  }

  /** Trims a cell, and takes off quotes that spaces hid from the parser. */
  static String clean(String cell) {
    String text = Cells.trimmed(cell);
    boolean hidden =
        cell.startsWith(" ") && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return hidden
        ? Cells.trimmed(text.substring(1, text.length() - 1).replace("\"\"", "\""))
        : text;
  }

  /** Returns the reading of a line that has the most required columns. */
  static Header of(String line, int linesAbove) {
    return ",;\t|"
        .chars()
        .mapToObj(
            separator -> new Header((char) separator, linesAbove, split(line, (char) separator)))
        .max(Comparator.comparingLong(Header::matches))
        .orElseThrow();
  }

  private static List<String> split(String line, char separator) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line)) {
      return reader.stream()
          .limit(1)
          .flatMap(row -> row.getFields().stream())
          .map(Header::clean)
          .map(name -> STANDARD.getOrDefault(key(name), name))
          .toList();
    } catch (IOException | CsvParseException notAHeader) {
      return List.of();
    }
  }

  long matches() {
    return REQUIRED.stream().filter(names::contains).count();
  }

  boolean isComplete() {
    return matches() == REQUIRED.size();
  }

  void check(String file) {
    String where = file + ", header (line " + (linesAbove + 1) + "): ";
    if (matches() == 0) {
      throw new BadInput(
          file
              + ": no header row; a table needs the columns "
              + String.join(",", REQUIRED)
              + ", separated by commas, semicolons or tabs");
    } else if (!isComplete()) {
      List<String> missing = REQUIRED.stream().filter(name -> !names.contains(name)).toList();
      throw new BadInput(
          where
              + "missing column "
              + String.join(", ", missing)
              + "; a table needs network and all 15 parameters");
    }
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Integer earlier = seen.put(names.get(i), i);
      if (earlier != null && !names.get(i).isEmpty()) {
        throw new BadInput(
            where
                + "column "
                + BadInput.quote(names.get(i))
                + " appears twice, as columns "
                + (earlier + 1)
                + " and "
                + (i + 1)
                + "; remove or rename one");
      }
    }
  }
}
