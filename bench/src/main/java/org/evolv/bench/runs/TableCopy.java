package org.evolv.bench.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import org.evolv.model.Network;

/**
 * The reading and writing of {@code evaluate} alone, on one thread with FastCSV and Jackson. It
 * parses and prints each row's parameters, and prints as many further numbers as a response has.
 */
final class TableCopy {
  /** The information, objective, mean and lowest count, loop gain, and 8 means and variances. */
  private static final int RESULTS = 21;

  private TableCopy() {}

  /** Takes a table of a network and the parameters, in that order. */
  public static void main(String[] arguments) throws IOException {
    try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(Path.of(arguments[0]));
        CsvWriter out =
            CsvWriter.builder()
                .build(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8))) {
      in.skipLines(1);
      double[] values = new double[Network.all().get(0).parameterNames().size()];
      String[] cells = new String[1 + values.length + RESULTS];
      for (CsvRecord row : in) {
        cells[0] = row.getField(0);
        for (int k = 0; k < values.length; k++) {
          values[k] = NumberInput.parseDouble(row.getField(1 + k), true);
          cells[1 + k] = NumberOutput.toString(values[k], true);
        }
        for (int k = 0; k < RESULTS; k++) {
          cells[1 + values.length + k] =
              NumberOutput.toString(values[k % values.length] * (k + Math.PI), true);
        }
        out.writeRecord(cells);
      }
    }
  }
}
