package org.evolv.cli.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.evolv.cli.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip as it is read, and stops at a file that grows as no table does. */
final class Gunzipped extends InputStream {
  /** Deflate reaches 1,030 on a file made to grow; a table of distinct points stays far below. */
  private static final int MAX_GROWTH = 200;

  /** Up to this size any growth is harmless. */
  private static final int FREE_MEGABYTES = 32;

  private final String name;
  private final Packed packed;
  private @Nullable InputStream gzip;
  private long unpacked;

  Gunzipped(String name, InputStream in) {
    this.name = name;
    packed = new Packed(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (gzip == null) {
        gzip = new GZIPInputStream(packed, 1 << 13);
      }
      int count = gzip.read(bytes, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > Math.max(FREE_MEGABYTES * 1_000_000L, MAX_GROWTH * packed.count)) {
        throw new BadInput(
            name
                + " unpacks to more than the limit of "
                + MAX_GROWTH
                + " times its size; if it is a table, unpack it first");
      }
      return count;
    } catch (EOFException | ZipException damaged) {
      throw new BadInput(name + " is a gzip file that is cut short or damaged; copy it again");
    }
  }

  @Override
  public void close() throws IOException {
    (gzip == null ? packed : gzip).close();
  }

  private static final class Packed extends FilterInputStream {
    private long count;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count += Math.max(0, read);
      return read;
    }

    /** Java 17 looks for a further gzip member only if bytes are waiting, and a pipe may pause. */
    @Override
    public int available() {
      return 1;
    }
  }
}
