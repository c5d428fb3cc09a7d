package org.evolv;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evolv.internal.problem.Point;
import org.evolv.model.Behaviour;
import org.evolv.model.Wiring;
import org.evolv.results.Outcome;

/** Sorts a caller's solutions by network, and refuses those that a study cannot take. */
final class Groups {
  private Groups() {}

  /** Returns each network's items, in the order given. */
  static <T> List<List<T>> of(List<Wiring> networks, List<T> items, Function<T, Wiring> owner) {
    Map<Wiring, List<T>> groups = items.stream().collect(Collectors.groupingBy(owner));
    for (Wiring network : groups.keySet()) {
      if (!networks.contains(network)) {
        throw new IllegalArgumentException(network + " is not among the settings' networks");
      }
    }
    return networks.stream().map(network -> groups.getOrDefault(network, List.of())).toList();
  }

  static Point point(Outcome solution) {
    if (solution.response().status() != Behaviour.Status.OK) {
      throw new IllegalArgumentException(
          "start "
              + solution.start()
              + " of "
              + solution.network()
              + " has no results, so it is no solution");
    }
    return new Point(solution.parameters().toArray(), solution.response());
  }
}
