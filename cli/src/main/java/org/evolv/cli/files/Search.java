package org.evolv.cli.files;

import java.util.List;
import java.util.Map;
import org.evolv.model.Network;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * A finished search.
 *
 * @param evaluations what all of a network's starts spent, solutions or not
 * @param provenance what ran each shard
 */
public record Search(
    Settings settings,
    List<Solution> solutions,
    Map<Network, Long> evaluations,
    List<Map.Entry<Shard, Provenance>> provenance) {
  /** Returns one network's solutions. */
  public List<Solution> solutions(Network network) {
    return solutions.stream().filter(solution -> solution.network().equals(network)).toList();
  }
}
