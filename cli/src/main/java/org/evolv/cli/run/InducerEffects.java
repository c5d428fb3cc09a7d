package org.evolv.cli.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Loop;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;

/**
 * Which way the signs of a wiring let each inducer move the reporter.
 *
 * <p>An inducer weakens all that its gene does. In a stable state the response is a sum over the
 * paths from there to the reporter, each against the product of its signs. A path's term can turn
 * around only through a positive loop that avoids the path, but shares a larger loop with it.
 */
final class InducerEffects {
  /** A wiring with more paths or loops than this is not judged. */
  private static final int MOST = 10_000;

  private static final int RAISES = 1;
  private static final int LOWERS = 2;

  /**
   * Two inputs, counted from 1, that can never be in the order wanted.
   *
   * @param lower the one that should give less reporter
   */
  record Conflict(int lower, int higher) {}

  private final Wiring network;
  private final List<Loop> loops;
  private int steps;

  private InducerEffects(Wiring network) {
    this.network = network;
    // Each of the paper's networks has one loop, which no path can avoid and share another with.
    loops = network instanceof Circuit circuit ? circuit.loops(MOST) : List.of();
  }

  /** Returns a pair of inputs at which the signs forbid a level for each input, if there is one. */
  static Optional<Conflict> forbid(Wiring network, List<Integer> levels) {
    List<String> inducers = network.inducers();
    int[] effects =
        inducers.stream().mapToInt(gene -> new InducerEffects(network).of(gene)).toArray();
    Optional<Conflict> simplest = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (int i = 1; i <= levels.size(); i++) {
      for (int k = 1; k <= levels.size(); k++) {
        boolean forbidden = levels.get(i - 1) < levels.get(k - 1);
        for (int n = 0; n < effects.length; n++) {
          boolean added = network.induces(k, inducers.get(n));
          forbidden &=
              added == network.induces(i, inducers.get(n))
                  || (effects[n] & (added ? RAISES : LOWERS)) == 0;
        }
        if (forbidden && Integer.bitCount((i - 1) ^ (k - 1)) < fewest) {
          fewest = Integer.bitCount((i - 1) ^ (k - 1));
          simplest = Optional.of(new Conflict(i, k));
        }
      }
    }
    return simplest;
  }

  private int of(String inducer) {
    return loops.size() == MOST ? RAISES | LOWERS : follow(new ArrayList<>(List.of(inducer)), true);
  }

  /** Returns the effects along every way on from a path whose signs so far activate or repress. */
  private int follow(List<String> path, boolean activating) {
    int effects = ++steps > MOST ? RAISES | LOWERS : 0;
    for (Edge edge : network.edges()) {
      if (effects != (RAISES | LOWERS) && edge.source().equals(path.get(path.size() - 1))) {
        boolean activates = activating == edge.activates();
        boolean arrives = edge.target().equals(network.reporter());
        if (arrives || !path.contains(edge.target())) {
          path.add(edge.target());
          effects |=
              !arrives
                  ? follow(path, activates)
                  : canTurn(path) ? RAISES | LOWERS : activates ? LOWERS : RAISES;
          path.remove(path.size() - 1);
        }
      }
    }
    return effects;
  }

  private boolean canTurn(List<String> path) {
    return loops.stream()
        .filter(
            loop ->
                loop.sign() > 0
                    && loop.edges().stream().noneMatch(edge -> path.contains(edge.source())))
        .map(loop -> loop.edges().get(0).source())
        .distinct()
        .anyMatch(
            gene ->
                reach(gene).stream()
                    .anyMatch(other -> path.contains(other) && reach(other).contains(gene)));
  }

  private Set<String> reach(String from) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      String gene = open.pop();
      for (Edge edge : network.edges()) {
        if (edge.source().equals(gene) && seen.add(edge.target())) {
          open.push(edge.target());
        }
      }
    }
    return seen;
  }
}
