package org.evolv.cli.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.evolv.Evolv;
import org.evolv.cli.table.Statistics;
import org.evolv.model.Experiment;
import org.evolv.model.ParameterSet;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;

/**
 * The lineages of a network that set out from one function for one target, or in drift ended in one
 * function.
 *
 * @param changes by parameter that can mutate; none if no lineage switched
 */
record Transition(
    Wiring network,
    List<Integer> from,
    Target to,
    List<Lineage> lineages,
    Arrivals arrivals,
    List<Change> changes) {
  /** Below this fidelity, two inputs are in the wrong order. */
  private static final double IN_ORDER = 0.5;

  /**
   * What became of one parameter in the lineages that switched.
   *
   * @param doublings the mean of log2(last / first), and {@code error} its standard error
   * @param needed the share of them that lose the new order if this change alone is undone
   * @param whereNeeded the mean of the doublings in those alone
   */
  record Change(
      String parameter,
      int lineages,
      double doublings,
      double error,
      double needed,
      double whereNeeded) {}

  /** Returns a network's transitions, those with most lineages first. */
  static List<Transition> of(
      List<Lineage> all, Ancestors ancestors, Experiment experiment, Evolv engine) {
    Map<Map.Entry<List<Integer>, Target>, List<Lineage>> groups =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        Map.entry(
                            ancestors.of(each).response().ranks(),
                            experiment.drift() ? Target.of(each.lastFunction()) : each.target()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Transition> transitions = new ArrayList<>();
    groups.forEach(
        (ends, lineages) -> {
          List<Lineage> switched =
              lineages.stream()
                  .filter(
                      each ->
                          experiment.drift()
                              ? !each.lastFunction().equals(ends.getKey())
                              : each.reached() && each.mutations() > 0)
                  .toList();
          Wiring network = lineages.get(0).network();
          List<Change> changes =
              network.parameterNames().stream()
                  .filter(
                      name ->
                          !switched.isEmpty()
                              && !ancestors.search().settings().steering().isFixed(name))
                  .map(name -> change(name, switched, ends.getValue(), ancestors, engine))
                  .toList();
          transitions.add(
              new Transition(
                  network,
                  ends.getKey(),
                  ends.getValue(),
                  lineages,
                  new Arrivals(lineages, experiment),
                  changes));
        });
    transitions.sort(Comparator.comparingInt(each -> -each.lineages.size()));
    return transitions;
  }

  private static Change change(
      String name, List<Lineage> switched, Target to, Ancestors ancestors, Evolv engine) {
    ToDoubleFunction<Lineage> moved =
        each ->
            StrictMath.log(each.last().get(name) / ancestors.of(each).parameters().get(name))
                / StrictMath.log(2);
    double[] doublings = Statistics.of(switched, moved);
    List<Lineage> needing =
        switched.stream()
            .filter(
                each -> {
                  ParameterSet undone =
                      each.last().with(name, ancestors.of(each).parameters().get(name));
                  return !undone.equals(each.last())
                      && !(engine.guarded(undone, to).fit().orElseThrow().fidelity() >= IN_ORDER);
                })
            .toList();
    return new Change(
        name,
        switched.size(),
        Statistics.mean(doublings),
        Clan.standardError(doublings),
        (double) needing.size() / switched.size(),
        Statistics.mean(Statistics.of(needing, moved)));
  }

  /** Returns how many of its lineages came to another order than their ancestors had. */
  int switched() {
    return changes.isEmpty() ? 0 : changes.get(0).lineages;
  }
}
