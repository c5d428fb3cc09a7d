package org.evolv.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Appends to a file of {@link Records}. Each goes to the system at once, and so survives the
 * process; the disk has it within two seconds.
 */
public final class RecordWriter implements Closeable {
  private static final int SYNC_SECONDS = 2;

  private final Path file;
  private final FileOutputStream out;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** After a failed write nothing more is written, so that only the last record can be torn. */
  private volatile @Nullable IOException failure;

  /** Opens a file after its whole records, which have so many bytes. */
  @SuppressWarnings("FutureReturnValueIgnored") // sync() keeps its failure for the next append.
  public RecordWriter(Path file, long wholeBytes) throws IOException {
    this.file = file;
    out = new FileOutputStream(file.toFile(), true);
    out.getChannel().truncate(wholeBytes);
    timer.scheduleWithFixedDelay(this::sync, SYNC_SECONDS, SYNC_SECONDS, TimeUnit.SECONDS);
  }

  /** Appends a record, given as its fields with tabs between. Any thread may call it. */
  public void append(String body) {
    byte[] record = (Records.checksum(body) + "\t" + body + "\n").getBytes(UTF_8);
    synchronized (out) {
      try {
        if (failure == null) {
          out.write(record);
        }
      } catch (IOException thrown) {
        failure = thrown;
      }
    }
    check();
  }

  private void sync() {
    try {
      out.getFD().sync();
    } catch (IOException thrown) {
      failure = thrown;
    }
  }

  private void check() {
    IOException cause = failure;
    if (cause != null) {
      throw Outputs.unwritable(file, cause);
    }
  }

  @Override
  public void close() throws IOException {
    timer.shutdown();
    boolean reported = failure != null;
    try (out) {
      sync();
      if (!reported) {
        check();
      }
    }
  }
}
