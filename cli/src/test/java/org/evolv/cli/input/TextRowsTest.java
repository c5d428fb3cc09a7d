package org.evolv.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextRowsTest {
  @Provide
  Arbitrary<List<List<String>>> tables() {
    Arbitrary<String> cell =
        Arbitraries.strings().withChars("a1λ,;|\t \"\n\\#").ofMaxLength(6).map(String::strip);
    return cell.list().ofMinSize(2).ofMaxSize(5).list().ofMaxSize(5);
  }

  @Property(seed = "9", tries = 500)
  void whatFastCsvWritesIsReadBack(@ForAll("tables") List<List<String>> table) throws IOException {
    for (char separator : ",;\t|".toCharArray()) {
      StringWriter text = new StringWriter();
      try (CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(text)) {
        table.forEach(writer::writeRecord);
      }
      List<List<String>> read = new ArrayList<>();
      try (TextRows rows = new TextRows("table", new StringReader(text.toString()))) {
        for (Row row = rows.peek(separator); row != null; row = rows.peek(separator)) {
          read.add(row.cells());
          rows.skip(row.span());
        }
      }
      assertThat(read).isEqualTo(table);
    }
  }
}
