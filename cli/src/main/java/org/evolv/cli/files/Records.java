package org.evolv.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32C;

/**
 * Reads the lines of a journal. Each is a record: a CRC-32C in hexadecimal, then fields after tabs.
 * A last line without its newline was torn by a crash, and does not count.
 */
public final class Records {
  /** A record of the largest circuit has under 7,500 bytes. */
  private static final int MAX_RECORD = 1 << 13;

  private Records() {}

  public static String checksum(String text) {
    CRC32C crc = new CRC32C();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  /** Returns a record's fields, the checksum first; or none if that fails. */
  private static String[] fields(String record) {
    String[] fields = record.split("\t", -1);
    return fields.length > 1 && fields[0].equals(checksum(record.substring(fields[0].length() + 1)))
        ? fields
        : new String[0];
  }

  /** Returns the fields of a file's first record. */
  public static String[] first(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return fields(new String(in.readNBytes(MAX_RECORD), UTF_8).split("\n", 2)[0]);
    }
  }

  /**
   * Passes on each record's fields with its line's number, and returns the bytes of all whole
   * records.
   */
  public static long read(Path file, ObjLongConsumer<String[]> sink) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      byte[] record = new byte[MAX_RECORD];
      long whole = 0;
      long line = 1;
      int length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            sink.accept(fields(new String(record, 0, length, UTF_8)), line++);
            whole += length + 1;
            length = 0;
          } else if (length < MAX_RECORD) {
            record[length++] = buffer[i];
          }
        }
      }
      return whole;
    }
  }
}
