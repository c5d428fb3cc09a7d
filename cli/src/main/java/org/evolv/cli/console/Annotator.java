package org.evolv.cli.console;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.table.TableWriter;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Settings;

/**
 * Streams a table of points to standard output with further columns. The calling thread reads and
 * writes, and others compute and spell the rows.
 */
public final class Annotator {
  /** A fault in this many first rows leaves the output empty. */
  private static final int CHECKED_FIRST = 2048;

  /** Enough to outweigh a hand-over, and so few that the rows die in the young generation. */
  private static final int ROWS_A_PIECE = 64;

  /** One row of a larger circuit is work enough for a piece. */
  private static final int FEW_GENES = 8;

  private static final int PIECES_A_THREAD = 8;

  /** A thread's pieces and workspaces take up to 3 MB, and the collector needs room beside them. */
  private static final long HEAP_A_THREAD = 8 << 20;

  /** Rows as text, and the results of those that may deserve a warning. */
  private record Piece(String text, List<Map.Entry<PointRow, List<String>>> doubts) {}

  /** A piece in the making, which begins after so many characters of the table. */
  private record Pending(ForkJoinTask<Piece> piece, long after) {}

  private final Console console;
  private final Settings settings;
  private final int rowsAPiece;
  private final List<String> added;
  private final Function<PointRow, List<List<String>>> compute;

  /**
   * Prepares to add columns.
   *
   * @param added the new columns; they replace any of the same name in any letter case
   * @param compute gives the new cells of each row that a point becomes
   */
  public Annotator(
      Console console,
      Settings settings,
      List<String> added,
      Function<PointRow, List<List<String>>> compute) {
    this.console = console;
    this.settings = settings;
    rowsAPiece =
        settings.networks().stream().anyMatch(network -> network.genes().size() > FEW_GENES)
            ? 1
            : ROWS_A_PIECE;
    this.added = added;
    this.compute = compute;
  }

  /** Copies a table, and writes each row before it reads the next. */
  public void rowByRow(String file) throws IOException {
    try (PointReader reader = console.points(file, settings)) {
      List<PointRow> row = reader.next(1);
      Output output = new Output(reader.columns());
      for (; !row.isEmpty(); row = reader.next(1)) {
        output.write(output.spell(row));
      }
      console.out().flush();
    }
  }

  /** Copies a table in constant memory. A later fault ends it after all the rows above. */
  public void inPieces(String file, int threads) throws IOException {
    try (PointReader reader = console.points(file, settings)) {
      List<PointRow> first = reader.next(CHECKED_FIRST);
      Output output = new Output(reader.columns());
      long fitting = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_A_THREAD);
      ForkJoinPool pool = new ForkJoinPool((int) Math.min(threads, fitting));
      try {
        OutputLine line = new OutputLine(reader, output, pool);
        for (int from = 0; from < first.size(); from += rowsAPiece) {
          int to = Math.min(first.size(), from + rowsAPiece);
          line.add(List.copyOf(first.subList(from, to)), 0);
        }
        line.addTheRest();
        console.out().flush();
      } finally {
        pool.shutdownNow();
      }
    }
  }

  /** The pieces between reading and writing, in their order. */
  private final class OutputLine {
    private final PointReader reader;
    private final Output output;
    private final ForkJoinPool pool;
    private final Deque<Pending> pending = new ArrayDeque<>();

    OutputLine(PointReader reader, Output output, ForkJoinPool pool) {
      this.reader = reader;
      this.output = output;
      this.pool = pool;
    }

    void add(List<PointRow> points, long after) throws IOException {
      if (pool.getParallelism() == 1) {
        output.write(output.spell(points));
      } else if (!points.isEmpty()) {
        pending.add(new Pending(pool.submit(() -> output.spell(points)), after));
      }
    }

    void addTheRest() throws IOException {
      List<PointRow> points = new ArrayList<>();
      long after = reader.characters();
      BadInput fault = null;
      try {
        for (PointRow point = reader.next(); point != null; point = reader.next()) {
          points.add(point);
          if (points.size() == rowsAPiece || !reader.canHoldMore(after)) {
            add(points, after);
            points = new ArrayList<>();
            after = reader.characters();
            writeDownTo(PIECES_A_THREAD * pool.getParallelism());
          }
        }
      } catch (BadInput wrong) {
        fault = wrong;
      }
      add(points, after);
      writeDownTo(0);
      if (fault != null) {
        throw fault;
      }
    }

    private void writeDownTo(int pieces) throws IOException {
      while (!pending.isEmpty()
          && (pending.size() > pieces || !reader.canHoldMore(pending.element().after()))) {
        output.write(pending.remove().piece().join());
      }
    }
  }

  /** The table that goes out. */
  private final class Output {
    private final Replacements replacements;
    private final List<String> kept;

    /** Writes the header, which leaves the buffer with the first rows. */
    Output(List<String> columns) throws IOException {
      Replacements replaced = new Replacements(console, columns, added);
      replacements = replaced;
      kept = columns.stream().filter(column -> !replaced.replaces(column)).toList();
      List<String> header = Stream.concat(kept.stream(), added.stream()).toList();
      console.out().write(TableWriter.text(List.of(header)));
    }

    Piece spell(List<PointRow> points) {
      List<List<String>> rows = new ArrayList<>();
      List<Map.Entry<PointRow, List<String>>> doubts = new ArrayList<>();
      for (PointRow point : points) {
        for (List<String> results : compute.apply(point)) {
          if (replacements.mayWarn(point, results)) {
            doubts.add(Map.entry(point, results));
          }
          List<String> row = new ArrayList<>(kept.size() + results.size());
          for (String column : kept) {
            row.add(Objects.requireNonNull(point.cells().get(column)));
          }
          row.addAll(results);
          rows.add(row);
        }
      }
      return new Piece(TableWriter.text(rows), doubts);
    }

    void write(Piece piece) throws IOException {
      piece.doubts().forEach(doubt -> replacements.check(doubt.getKey(), doubt.getValue()));
      console.out().write(piece.text());
      console.out().flush();
    }
  }
}
