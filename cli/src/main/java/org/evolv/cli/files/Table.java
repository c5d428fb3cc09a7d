package org.evolv.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One of evolv's own result tables. */
public record Table(List<String> columns, List<Map<String, String>> rows) {
  /** Reads a result table, checking that it has these columns. */
  public static Table read(Path file, String... needed) {
    String remedy = "; 'evolv analyze' writes it anew";
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder()
            .ignoreDifferentFieldCount(false)
            .detectBomHeader(true)
            .ofNamedCsvRecord(file)) {
      List<Map<String, String>> rows = reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
      List<String> columns = rows.isEmpty() ? List.of(needed) : List.copyOf(rows.get(0).keySet());
      for (String column : needed) {
        if (!columns.contains(column)) {
          throw new BadInput(file + ": missing column " + column + remedy);
        }
      }
      return new Table(columns, rows);
    } catch (CsvParseException damaged) {
      throw new BadInput(file + " is damaged: its rows differ in length" + remedy);
    } catch (IOException failure) {
      throw new BadInput("cannot read " + file + ": " + BadInput.reason(failure) + remedy);
    }
  }

  /** Returns a cell's text. */
  public static String text(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  /** Returns a cell's number, or NaN if it is empty. */
  public static double number(Map<String, String> row, String column) {
    String cell = text(row, column);
    if (!cell.isEmpty() && !Cells.NUMBER.matcher(cell).matches()) {
      throw new BadInput(
          "a result table has "
              + BadInput.quote(cell)
              + " for a number in column "
              + column
              + "; 'evolv analyze' writes it anew");
    }
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** Returns a column's numbers, leaving out empty cells. */
  public double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).filter(Double::isFinite).toArray();
  }

  /** Returns the rows that have this text in a column. */
  public Table where(String column, String text) {
    return new Table(columns, rows.stream().filter(row -> text(row, column).equals(text)).toList());
  }

  /** Writes the table as CSV. */
  public void writeTo(Writer out) throws IOException {
    TableWriter writer = new TableWriter(out, columns);
    rows.forEach(writer::write);
    writer.flush();
  }
}
