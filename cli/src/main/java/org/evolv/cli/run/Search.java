package org.evolv.cli.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.Evolv;
import org.evolv.Monitor;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Behaviour;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;

/**
 * A finished search.
 *
 * @param solutions by network, then by start
 * @param evaluations what all of a network's starts spent, solutions or not
 * @param best the most information at any end point of a circuit, if one has results
 * @param starts every start in that order; none if a folder has neither its journal nor their table
 * @param provenance what ran each shard
 */
public record Search(
    Settings settings,
    List<Outcome> solutions,
    Map<Wiring, Long> evaluations,
    Map<Wiring, Double> best,
    List<Start> starts,
    List<Map.Entry<Shard, Provenance>> provenance) {
  /** Evaluates the end points of all starts. */
  static Search of(
      Settings settings,
      Evolv engine,
      List<EndPoint> ends,
      Monitor monitor,
      List<Map.Entry<Shard, Provenance>> provenance) {
    List<Outcome> outcomes = engine.outcomes(ends, monitor);
    Map<Wiring, Long> evaluations = new HashMap<>();
    Map<Wiring, Double> best = new HashMap<>();
    boolean keepsBest = Catalog.of(settings).has("best_information");
    for (Outcome outcome : outcomes) {
      evaluations.merge(outcome.network(), (long) outcome.evaluations(), Long::sum);
      if (keepsBest && outcome.response().status() == Behaviour.Status.OK) {
        best.merge(outcome.network(), outcome.response().information(), Math::max);
      }
    }
    return new Search(
        settings,
        outcomes.stream().filter(engine::isSolution).toList(),
        evaluations,
        best,
        outcomes.stream().map(end -> Start.of(end, engine.isSolution(end))).toList(),
        provenance);
  }

  /** Returns the order of some settings' solutions. */
  public static Comparator<Outcome> order(Settings settings) {
    List<Wiring> networks = settings.networks();
    return Comparator.comparingInt((Outcome solution) -> networks.indexOf(solution.network()))
        .thenComparingInt(Outcome::start);
  }

  /** Returns the columns of its tables. */
  public RunColumns columns() {
    return new RunColumns(settings);
  }

  /** Returns the solution that a start led to, if it led to one. */
  public Optional<Outcome> find(Wiring network, int start) {
    if (solutions.isEmpty()) {
      return Optional.empty();
    }
    Outcome probe =
        new Outcome(
            ParameterSet.midRange(network, settings),
            start,
            solutions.get(0).response(),
            0,
            Stop.BUDGET);
    int index = Collections.binarySearch(solutions, probe, order(settings));
    return index < 0 ? Optional.empty() : Optional.of(solutions.get(index));
  }

  /** Returns one network's solutions. */
  public List<Outcome> solutions(Wiring network) {
    int place = settings.networks().indexOf(network);
    return solutions.subList(countBefore(place), countBefore(place + 1));
  }

  /** Returns how many solutions the networks before a place have. */
  private int countBefore(int place) {
    int low = 0;
    for (int high = solutions.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (settings.networks().indexOf(solutions.get(middle).network()) < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the information that a solution of a network needs. */
  public double threshold(Wiring network) {
    return settings.resolved(network).get(Setting.THRESHOLD);
  }
}
