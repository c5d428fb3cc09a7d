package org.evolv.cli.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.evolv.cli.text.Cells;

/** Writes CSV that pandas and R load with no options, and in which no cell is a formula. */
public final class TableWriter {
  private final CsvWriter csv;
  private final List<String> columns;

  /** Writes the header. */
  public TableWriter(Writer out, List<String> columns) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    this.columns = columns;
    csv.writeRecord(columns.stream().map(Cells::defused).toList());
  }

  /** Writes a row; a column that it lacks stays empty. */
  public void write(Map<String, String> row) {
    csv.writeRecord(
        columns.stream().map(column -> Cells.defused(row.getOrDefault(column, ""))).toList());
  }

  /** Passes on what has been written. */
  public void flush() throws IOException {
    csv.flush();
  }
}
