package org.evolv.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.TextReader;

/** Tells text, gzip and workbooks apart by their first bytes, so that a pipe may carry any. */
final class Containers {
  private static final int HEAD = 6;
  private static final String GZIP = "\u001f\u008b";
  private static final String ZIP = "PK\u0003\u0004";

  private static final Map<String, String> UNREAD =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0",
          "an .xls workbook, or one with a password; save it as .xlsx without one, or as CSV",
          "\u00fd7zXZ",
          "packed with xz; unpack it, or pack it with gzip",
          "BZh91A",
          "packed with bzip2; unpack it, or pack it with gzip",
          "(\u00b5/\u00fd",
          "packed with zstd; unpack it, or pack it with gzip",
          "PAR1\u0015",
          "a Parquet file; save it as CSV",
          GZIP,
          "packed twice; unpack it once",
          ZIP,
          "a workbook or an archive inside gzip; unpack it");

  private Containers() {}

  /** Returns the one source of a text file, or one for each visible sheet of a workbook. */
  static List<RowSource> open(String name, InputStream file, Consumer<String> warnings)
      throws IOException {
    return open(name, file, warnings, sheet -> sheet, text -> new TextRows(name, text));
  }

  /** Makes something of a file's text. */
  interface FromText<T> {
    T of(Reader text) throws IOException;
  }

  /** Returns what is made of a text file, or of each visible sheet of a workbook. */
  static <T> List<T> open(
      String name,
      InputStream file,
      Consumer<String> warnings,
      Function<RowSource, T> fromSheet,
      FromText<T> fromText)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(file, HEAD);
    if (head(in).startsWith(ZIP)) {
      return Workbook.sheets(name, in).stream().map(fromSheet).toList();
    } else if (head(in).startsWith(GZIP)) {
      in = new PushbackInputStream(new Gunzipped(name, in), HEAD);
    }
    String head = head(in);
    for (Map.Entry<String, String> kind : UNREAD.entrySet()) {
      if (head.startsWith(kind.getKey())) {
        throw new BadInput(name + " is " + kind.getValue());
      }
    }
    return List.of(fromText.of(new TextReader(name, in, warnings)));
  }

  private static String head(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }
}
