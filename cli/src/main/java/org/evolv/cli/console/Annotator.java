package org.evolv.cli.console;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evolv.cli.input.Point;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.table.TableWriter;

/** Streams a table of points to standard output with further columns. */
public final class Annotator {
  private Annotator() {}

  /**
   * Copies a table, a batch at a time.
   *
   * @param added the new columns; they replace any of the same name in any letter case
   * @param compute gives the new cells of each point of a batch
   */
  public static void annotate(
      Console console,
      String file,
      List<String> added,
      int batchSize,
      Function<List<Point>, List<Map<String, String>>> compute)
      throws IOException {
    try (PointReader reader = console.points(file)) {
      List<Point> batch = reader.next(batchSize);
      List<String> replaced =
          reader.columns().stream()
              .filter(column -> added.contains(column.toLowerCase(Locale.ROOT)))
              .toList();
      Replacements replacements = new Replacements(console, replaced);
      Stream<String> kept = reader.columns().stream().filter(column -> !replaced.contains(column));
      TableWriter writer =
          new TableWriter(console.out(), Stream.concat(kept, added.stream()).toList());
      for (; !batch.isEmpty(); batch = reader.next(batchSize)) {
        List<Map<String, String>> results = compute.apply(batch);
        for (int i = 0; i < batch.size(); i++) {
          replacements.check(batch.get(i), results.get(i));
          Map<String, String> row = new HashMap<>(batch.get(i).cells());
          row.putAll(results.get(i));
          writer.write(row);
        }
        writer.flush();
      }
      writer.flush();
    }
  }
}
