package org.evolv.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.text.Cells;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;

/**
 * Appends end points to one shard's journal, in the format that {@link JournalReader} describes.
 */
public final class JournalWriter implements Closeable {
  private final RecordWriter out;
  private final Queue<EndPoint> appended = new ConcurrentLinkedQueue<>();

  JournalWriter(Path file, long wholeBytes, Settings settings, Provenance ran) throws IOException {
    out = new RecordWriter(file, wholeBytes);
    out.append(ran.record(JournalReader.protocol(settings)));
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
    out.append(body.toString());
    appended.add(end);
  }

  /** Returns what it has recorded. */
  List<EndPoint> appended() {
    return List.copyOf(appended);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
