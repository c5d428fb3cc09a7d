package org.evolv.cli.derived;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.BestPath;

/** A run's best_paths.csv and best_path_corners.csv, which only grow. */
public final class BestPathsFile {
  private record Pair(Wiring network, int from, int to) {
    static Pair of(Map<String, String> row, Settings settings) {
      return new Pair(
          Table.network(row, settings),
          (int) Table.number(row, "from_start"),
          (int) Table.number(row, "to_start"));
    }
  }

  private final Outputs outputs;
  private final Search search;
  private final RunFingerprint source;
  private final Map<Pair, Map<String, String>> paths = new LinkedHashMap<>();
  private final Map<Pair, List<Map<String, String>>> corners = new HashMap<>();
  private boolean grown;

  /** Opens the tables. */
  public BestPathsFile(Outputs outputs, Search search) throws IOException {
    this.outputs = outputs;
    this.search = search;
    source = RunFingerprint.of(search.settings());
    DerivedTable.BEST_PATHS
        .adopt(outputs, DerivedTable.BEST_PATHS.file(), search)
        .forEach(row -> paths.put(Pair.of(row, search.settings()), row));
    DerivedTable.CORNERS
        .adopt(outputs, DerivedTable.CORNERS.file(), search)
        .forEach(
            row ->
                corners
                    .computeIfAbsent(Pair.of(row, search.settings()), pair -> new ArrayList<>())
                    .add(row));
  }

  /** Returns how many of a network's paths are there with their corners. */
  public int count(Wiring network) {
    return (int)
        paths.keySet().stream()
            .filter(pair -> pair.network.equals(network) && corners.containsKey(pair))
            .count();
  }

  /** Adds a path with its corners, and returns false if that pair is there already. */
  public boolean add(BestPath path) {
    Pair pair = new Pair(path.from().network(), path.from().start(), path.to().start());
    if (paths.containsKey(pair) && corners.containsKey(pair)) {
      return false;
    }
    paths.put(pair, withSource(RunColumns.BEST_PATH.row(path)));
    corners.put(
        pair,
        IntStream.range(0, path.corners().size())
            .mapToObj(corner -> withSource(search.columns().corner().row(Map.entry(path, corner))))
            .toList());
    grown = true;
    return true;
  }

  private Map<String, String> withSource(Map<String, String> row) {
    Map<String, String> marked = new HashMap<>(row);
    marked.put(RunFingerprint.COLUMN, source.toString());
    return marked;
  }

  /** Writes the tables if they have grown. */
  public void finish() {
    if (grown || !Files.exists(outputs.path(DerivedTable.BEST_PATHS.file()))) {
      List<Pair> pairs =
          paths.keySet().stream()
              .sorted(
                  Comparator.comparingInt(
                      pair -> search.settings().networks().indexOf(pair.network)))
              .toList();
      write(
          DerivedTable.CORNERS,
          search.columns().corner().names(),
          pairs.stream().flatMap(pair -> corners.getOrDefault(pair, List.of()).stream()));
      write(DerivedTable.BEST_PATHS, RunColumns.BEST_PATH.names(), pairs.stream().map(paths::get));
    }
  }

  private void write(DerivedTable kind, List<String> columns, Stream<Map<String, String>> rows) {
    List<String> all = Stream.concat(columns.stream(), Stream.of(RunFingerprint.COLUMN)).toList();
    outputs.write(kind.file(), new Table(all, rows.toList())::writeTo);
  }
}
