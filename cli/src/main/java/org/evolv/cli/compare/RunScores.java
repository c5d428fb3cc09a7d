package org.evolv.cli.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Network;

/** One run's E of each network, with its jackknife error. A value that it lacks is NaN. */
public record RunScores(String label, Map<String, Estimate> scores) {
  /** A value and its standard error. */
  public record Estimate(double value, double error) {}

  /** Reads two columns of a table that has a row a network. */
  static RunScores of(String label, Table table, String e, String error) {
    Map<String, Estimate> scores = new LinkedHashMap<>();
    for (Map<String, String> row : table.rows()) {
      scores.putIfAbsent(
          Table.name(row), new Estimate(Table.number(row, e), Table.number(row, error)));
    }
    return new RunScores(label, scores);
  }

  /** Reads the runs of a table that {@link #table} made. */
  public static List<RunScores> read(Table table) {
    return table.columns().stream()
        .filter(column -> column.startsWith("E_"))
        .map(column -> column.substring(2))
        .filter(label -> table.columns().contains("E_error_" + label))
        .map(label -> of(label, table, "E_" + label, "E_error_" + label))
        .toList();
  }

  /** Returns a row for each network, with E and then its error in each run. */
  static Table table(List<RunScores> runs) {
    Columns<String> columns = new Columns<String>().add("network", name -> name);
    runs.forEach(
        run -> columns.add("E_" + run.label, run::e).add("E_error_" + run.label, run::error));
    return columns.table(networks(runs));
  }

  /** Returns the names that any of the runs has, the paper's networks first. */
  static List<String> networks(List<RunScores> runs) {
    return runs.stream()
        .flatMap(run -> run.scores.keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(
                name -> Catalog.papers(name).map(Network::index).orElse(Integer.MAX_VALUE)))
        .toList();
  }

  /** Returns a network's E. */
  public double e(String network) {
    return estimate(network).value();
  }

  double error(String network) {
    return estimate(network).error();
  }

  private Estimate estimate(String network) {
    return scores.getOrDefault(network, new Estimate(Double.NaN, Double.NaN));
  }

  /** Returns every E that it has, in the networks' order. */
  double[] all() {
    return Statistics.of(networks(List.of(this)), this::e);
  }
}
