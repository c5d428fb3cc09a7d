package org.evolv.cli.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.model.Network;

/** One run's E of each network, with its jackknife error. A value that it lacks is NaN. */
public record RunScores(String label, Map<Network, Estimate> scores) {
  /** A value and its standard error. */
  public record Estimate(double value, double error) {}

  /** Reads two columns of a table that has a row a network. */
  static RunScores of(String label, Table table, String e, String error) {
    Map<Network, Estimate> scores = new HashMap<>();
    for (Map<String, String> row : table.rows()) {
      scores.putIfAbsent(
          Table.network(row), new Estimate(Table.number(row, e), Table.number(row, error)));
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
    Columns<Network> columns = new Columns<Network>().add("network", Network::name);
    runs.forEach(
        run -> columns.add("E_" + run.label, run::e).add("E_error_" + run.label, run::error));
    return columns.table(networks(runs));
  }

  /** Returns the networks that any of the runs has. */
  static List<Network> networks(List<RunScores> runs) {
    return Network.all().stream()
        .filter(network -> runs.stream().anyMatch(run -> run.scores.containsKey(network)))
        .toList();
  }

  /** Returns a network's E. */
  public double e(Network network) {
    return estimate(network).value();
  }

  double error(Network network) {
    return estimate(network).error();
  }

  private Estimate estimate(Network network) {
    return scores.getOrDefault(network, new Estimate(Double.NaN, Double.NaN));
  }

  /** Returns every E that it has, in the networks' order. */
  double[] all() {
    return Statistics.of(Network.all(), this::e);
  }
}
