package org.evolv.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evolv.model.Edge;
import org.jspecify.annotations.Nullable;

/** One way to fill the slots of a {@link CircuitPattern}. */
public final class Topology {
  private final CircuitPattern pattern;
  private final List<Edge> edges;

  private final long namings;

  /**
   * Decodes a topology.
   *
   * @param combination has a digit for each slot, the first slot's lowest. Empty comes first.
   * @param namings the {@link #marks} of all combinations of its kind
   */
  Topology(CircuitPattern pattern, int combination, long namings) {
    this.pattern = pattern;
    this.namings = namings;
    List<Edge> present = new ArrayList<>();
    int rest = combination;
    for (Slot slot : pattern.slots()) {
      int choice = rest % slot.choices() - (slot.optional() ? 1 : 0);
      rest /= slot.choices();
      if (choice >= 0) {
        present.add(slot.edges().get(choice));
      }
    }
    edges = List.copyOf(present);
  }

  /** Returns its edges, in the order of the slots. */
  public List<Edge> edges() {
    return edges;
  }

  /** Returns two bits for each slot that has a choice: whether each of its edges fills it. */
  static long marks(CircuitPattern pattern, int combination) {
    long marks = 0;
    int rest = combination;
    int shift = 0;
    for (Slot slot : pattern.slots()) {
      int choice = rest % slot.choices() - (slot.optional() ? 1 : 0);
      rest /= slot.choices();
      if (slot.choices() > 1) {
        marks |= choice < 0 ? 0 : 1L << (shift + choice);
        shift += 2;
      }
    }
    return marks;
  }

  /**
   * Returns the edges that it has under any naming of its genes that fits the pattern. They are
   * more than its {@link #edges} if it stands for several combinations.
   */
  public List<Edge> edgesUnderAnyNaming() {
    List<Edge> found = new ArrayList<>();
    long rest = namings;
    for (Slot slot : pattern.slots()) {
      for (int choice = 0; choice < slot.edges().size(); choice++) {
        if (slot.choices() == 1 || (rest >> choice & 1) != 0) {
          found.add(slot.edges().get(choice));
        }
      }
      rest >>= slot.choices() > 1 ? 2 : 0;
    }
    return List.copyOf(found);
  }

  /**
   * Returns it as a circuit.
   *
   * @throws IllegalArgumentException if the name is not valid, or the reporter is in no edge
   */
  public Circuit circuit(String name) {
    return circuit(name, edges, pattern.inducers());
  }

  private Circuit circuit(String name, List<Edge> ordered, List<String> inducers) {
    List<String> gates =
        pattern.orGates().stream()
            .filter(gene -> edges.stream().anyMatch(edge -> edge.target().equals(gene)))
            .toList();
    return CircuitPattern.build(name, ordered, pattern.reporter(), inducers, gates);
  }

  /**
   * As {@link #circuit}, with the edges in an order that depends only on the wiring. A circuit's
   * random starts go by that order, so all topologies of one kind then get the same results.
   *
   * @param pinned whether the inducers keep their order
   */
  public Circuit canonical(String name, boolean pinned) {
    Circuit listed = circuit(name);
    List<String> genes = listed.genes();
    long[][] links = new long[genes.size()][genes.size()];
    for (Edge edge : edges) {
      links[genes.indexOf(edge.source())][genes.indexOf(edge.target())] =
          CanonicalForm.link(edge, 0);
    }
    CanonicalForm form = CanonicalForm.of(pattern.roles(genes, listed.orGates(), pinned), links);
    List<String> order = Arrays.stream(form.order()).mapToObj(genes::get).toList();
    Comparator<String> byPlace = Comparator.comparingInt(order::indexOf);
    return circuit(
        name,
        edges.stream()
            .sorted(
                Comparator.comparing(Edge::source, byPlace).thenComparing(Edge::target, byPlace))
            .toList(),
        pinned ? listed.inducers() : listed.inducers().stream().sorted(byPlace).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Topology that
        && edges.equals(that.edges)
        && pattern.equals(that.pattern);
  }

  @Override
  public int hashCode() {
    return edges.hashCode();
  }

  /** Returns it as in {@code A -> B, B -| G}, without the exponents. */
  @Override
  public String toString() {
    return String.join(", ", edges.stream().map(Edge::toString).toList());
  }
}
