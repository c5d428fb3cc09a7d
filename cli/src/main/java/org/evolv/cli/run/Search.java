package org.evolv.cli.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.model.Network;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * A finished search.
 *
 * @param solutions by network, then by start
 * @param evaluations what all of a network's starts spent, solutions or not
 * @param provenance what ran each shard
 */
public record Search(
    Settings settings,
    List<Solution> solutions,
    Map<Network, Long> evaluations,
    List<Map.Entry<Shard, Provenance>> provenance) {
  public static final Comparator<Solution> ORDER =
      Comparator.comparingInt((Solution solution) -> solution.network().index())
          .thenComparingInt(Solution::start);

  /** Returns the solution that a start led to, if it led to one. */
  public Optional<Solution> find(Network network, int start) {
    if (solutions.isEmpty()) {
      return Optional.empty();
    }
    Solution any = solutions.get(0);
    Solution probe = new Solution(network, start, any.parameters(), any.response(), 0, false);
    int index = Collections.binarySearch(solutions, probe, ORDER);
    return index < 0 ? Optional.empty() : Optional.of(solutions.get(index));
  }

  /** Returns one network's solutions. */
  public List<Solution> solutions(Network network) {
    return solutions.stream().filter(solution -> solution.network().equals(network)).toList();
  }
}
