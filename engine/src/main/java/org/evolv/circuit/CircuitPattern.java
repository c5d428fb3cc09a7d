package org.evolv.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evolv.model.Edge;

/**
 * A circuit some of whose edges are optional or may have either sign. It stands for all of its
 * {@link #topologies}.
 *
 * @param slots at most one for each ordered pair of genes
 * @param orGates the genes whose regulators combine by OR, wherever they have several
 * @param maxEdges the most edges of a topology
 */
public record CircuitPattern(
    List<Slot> slots, String reporter, List<String> inducers, List<String> orGates, int maxEdges) {
  /** The most ways to fill the slots, counting those that are no topology. */
  public static final int MAX_COMBINATIONS = 5_000_000;

  /**
   * Checks it as a {@link CircuitBuilder} does a circuit.
   *
   * @throws IllegalArgumentException also if it has too many combinations
   */
  public CircuitPattern {
    slots = List.copyOf(slots);
    inducers = List.copyOf(inducers);
    Circuit fullest = fullest(slots, reporter, inducers, orGates);
    orGates = fullest.genes().stream().filter(orGates::contains).toList();
    BigInteger combinations = combinations(slots);
    if (fullest.edges().size() < slots.size()) {
      throw new IllegalArgumentException("an edge has two slots; keep one");
    } else if (maxEdges < 1) {
      throw new IllegalArgumentException("a topology needs an edge, but the most is " + maxEdges);
    } else if (combinations.compareTo(BigInteger.valueOf(MAX_COMBINATIONS)) > 0) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the edges have %,d combinations, and the limit is 5 million; fix the signs of some,"
                  + " or leave some out",
              combinations));
    }
  }

  /** Makes a pattern of AND gates, with any number of edges. */
  public CircuitPattern(List<Slot> slots, String reporter, List<String> inducers) {
    this(slots, reporter, inducers, List.of(), Circuit.MAX_EDGES);
  }

  private static BigInteger combinations(List<Slot> slots) {
    return slots.stream()
        .map(slot -> BigInteger.valueOf(slot.choices()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  int combinations() {
    return combinations(slots).intValueExact();
  }

  private static Circuit fullest(
      List<Slot> slots, String reporter, List<String> inducers, List<String> orGates) {
    return build(
        "the pattern", slots.stream().map(Slot::edge).toList(), reporter, inducers, orGates);
  }

  /** Returns the circuit with an edge in every slot. It has the parameters of all topologies. */
  public Circuit fullest() {
    return fullest(slots, reporter, inducers, orGates);
  }

  static Circuit build(
      String name, List<Edge> edges, String reporter, List<String> inducers, List<String> gates) {
    CircuitBuilder builder = Circuit.named(name);
    edges.forEach(builder::edge);
    return builder
        .reporter(reporter)
        .inducers(inducers.toArray(String[]::new))
        .orGates(gates.toArray(String[]::new))
        .build();
  }

  /**
   * Returns one topology of each kind, in a fixed order. In a topology, every gene that the pattern
   * could connect to the reporter has a path to it, and every inducer's gene regulates something.
   * Two are of one kind if renaming genes turns one into the other and keeps the reporter, the
   * inducers, the gates and the exponents.
   *
   * @param pinned whether each inducer must also keep its place, as it must for a target
   */
  public List<Topology> topologies(boolean pinned) {
    return Topologies.of(this, pinned);
  }

  /**
   * Returns the slots in groups. Renaming genes can turn the pattern into itself and one slot of a
   * group into any other, so the topologies cannot tell them apart.
   *
   * @param pinned as for {@link #topologies}
   */
  public List<List<Slot>> interchangeable(boolean pinned) {
    List<String> genes = fullest().genes();
    int[] roles = roles(genes, orGates, pinned);
    Map<CanonicalForm, List<Slot>> groups = new LinkedHashMap<>();
    for (Slot marked : slots) {
      long[][] links = new long[genes.size()][genes.size()];
      for (Slot slot : slots) {
        Edge edge = slot.edge();
        int marks = (slot.optional() ? 1 : 0) | (slot.eitherSign() ? 2 : 0);
        links[genes.indexOf(edge.source())][genes.indexOf(edge.target())] =
            CanonicalForm.link(edge, slot.equals(marked) ? marks | 4 : marks);
      }
      groups.computeIfAbsent(CanonicalForm.of(roles, links), any -> new ArrayList<>()).add(marked);
    }
    return groups.values().stream().map(List::copyOf).toList();
  }

  /** Returns a number for each gene, the same for two exactly if one may be renamed the other. */
  int[] roles(List<String> genes, List<String> gates, boolean pinned) {
    return genes.stream()
        .mapToInt(
            gene -> {
              int inducer = inducers.indexOf(gene) + 1;
              return (pinned ? inducer : Math.min(inducer, 1)) << 2
                  | (gene.equals(reporter) ? 2 : 0)
                  | (gates.contains(gene) ? 1 : 0);
            })
        .toArray();
  }
}
