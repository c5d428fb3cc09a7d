package org.evolv.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.text.Cells;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;
import org.jspecify.annotations.Nullable;

/**
 * Appends end points to one shard's journal, in the format that {@link JournalReader} describes.
 * Each goes to the system at once, and so survives the process; the disk has it within two seconds.
 */
public final class JournalWriter implements Closeable {
  private static final int SYNC_SECONDS = 2;

  private final Path file;
  private final FileOutputStream out;
  private final Queue<EndPoint> appended = new ConcurrentLinkedQueue<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** After a failed write nothing more is written, so that only the last record can be torn. */
  private volatile @Nullable IOException failure;

  @SuppressWarnings("FutureReturnValueIgnored") // sync() keeps its failure for the next append.
  JournalWriter(Path file, long wholeBytes, Settings settings, Provenance ran) throws IOException {
    this.file = file;
    out = new FileOutputStream(file.toFile(), true);
    out.getChannel().truncate(wholeBytes);
    write(
        Cells.joined(
            List.of(
                "ran",
                JournalReader.protocol(settings),
                ran.version(),
                ran.jdk(),
                ran.kernel(),
                ran.reason(),
                ran.fused()),
            "\t"));
    timer.scheduleWithFixedDelay(this::sync, SYNC_SECONDS, SYNC_SECONDS, TimeUnit.SECONDS);
  }

  /** Records an end point. Any thread may call it. */
  public void append(EndPoint end) {
    StringBuilder body = new StringBuilder("end\t").append(end.network());
    body.append('\t').append(end.start()).append('\t').append(end.evaluations()).append('\t');
    body.append(
        switch (end.stop()) {
          case CONVERGED -> "true";
          case BUDGET -> "false";
          default -> Cells.of(end.stop());
        });
    for (double value : end.parameters().toArray()) {
      body.append('\t').append(Cells.of(value));
    }
    write(body.toString());
    appended.add(end);
  }

  /** Returns what it has recorded. */
  List<EndPoint> appended() {
    return List.copyOf(appended);
  }

  private void write(String body) {
    byte[] record = (JournalReader.checksum(body) + "\t" + body + "\n").getBytes(UTF_8);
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
