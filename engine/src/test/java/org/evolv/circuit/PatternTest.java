package org.evolv.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Patterns;
import org.evolv.model.Edge;
import org.junit.jupiter.api.Test;

class PatternTest {
  private static final List<String> ARROWS = List.of("??", "?>", "-?", "?|", "->", "-|");

  private static final List<Topology> PINNED = Patterns.THREE_GENES.topologies(true);

  /** Most arrows are alike, since only then can two topologies be one. */
  private static CircuitPattern random(Random random) {
    int genes = 2 + random.nextInt(4);
    String usual = ARROWS.get(random.nextInt(3));
    List<Slot> slots = new ArrayList<>();
    for (int pair = 0; pair < genes * genes; pair++) {
      slots.add(
          Patterns.slot(
              "g" + pair / genes,
              random.nextInt(4) > 0 ? usual : ARROWS.get(random.nextInt(ARROWS.size())),
              "g" + pair % genes,
              random.nextInt(12) > 0 ? 2 : 3));
    }
    Collections.shuffle(slots, random);
    List<Slot> kept = slots.subList(0, Math.min(slots.size(), 3 + random.nextInt(5)));
    List<String> sources = kept.stream().map(slot -> slot.edge().source()).distinct().toList();
    return new CircuitPattern(
        kept,
        kept.get(random.nextInt(kept.size())).edge().target(),
        sources.subList(0, 1 + random.nextInt(Math.min(3, sources.size()))),
        random.nextInt(3) > 0 ? List.of() : List.of(kept.get(1).edge().target()),
        random.nextBoolean() ? 160 : 3 + random.nextInt(3));
  }

  private static Set<String> reaching(String reporter, List<Edge> edges) {
    Set<String> found = new HashSet<>(Set.of(reporter));
    for (int round = 0; round < edges.size(); round++) {
      edges.stream()
          .filter(edge -> found.contains(edge.target()))
          .forEach(e -> found.add(e.source()));
    }
    return found;
  }

  /** Returns every renaming that keeps the roles, as the new name of each gene in order. */
  private static List<List<String>> renamings(CircuitPattern pattern, boolean pinned) {
    Function<String, Object> role =
        gene ->
            List.of(
                gene.equals(pattern.reporter()),
                pinned ? pattern.inducers().indexOf(gene) : pattern.inducers().contains(gene),
                pattern.orGates().contains(gene));
    List<String> genes = pattern.fullest().genes();
    List<List<String>> all = List.of(List.of());
    for (String gene : genes) {
      all =
          all.stream()
              .flatMap(
                  begun ->
                      genes.stream()
                          .filter(
                              to -> !begun.contains(to) && role.apply(to).equals(role.apply(gene)))
                          .map(to -> Stream.concat(begun.stream(), Stream.of(to)).toList()))
              .toList();
    }
    return all;
  }

  /** The least spelling under any renaming, as in reference/topologies.py. */
  private static Function<List<Edge>, String> kinds(CircuitPattern pattern, boolean pinned) {
    List<String> genes = pattern.fullest().genes();
    List<List<String>> renamings = renamings(pattern, pinned);
    return edges ->
        renamings.stream()
            .map(
                to ->
                    edges.stream()
                        .map(
                            edge ->
                                to.get(genes.indexOf(edge.source()))
                                    + edge.activates()
                                    + to.get(genes.indexOf(edge.target()))
                                    + "^"
                                    + edge.hill())
                        .sorted()
                        .collect(Collectors.joining(" ")))
            .min(Comparator.naturalOrder())
            .orElseThrow();
  }

  private static Set<String> byBruteForce(CircuitPattern pattern, boolean pinned) {
    List<List<Edge>> all = List.of(List.of());
    for (Slot slot : pattern.slots()) {
      List<List<Edge>> longer = new ArrayList<>(slot.optional() ? all : List.of());
      for (Edge edge : slot.edges()) {
        all.forEach(some -> longer.add(Stream.concat(some.stream(), Stream.of(edge)).toList()));
      }
      all = longer;
    }
    Set<String> needed = reaching(pattern.reporter(), pattern.fullest().edges());
    return all.stream()
        .filter(edges -> edges.size() <= pattern.maxEdges())
        .filter(edges -> reaching(pattern.reporter(), edges).equals(needed))
        .filter(edges -> edges.stream().map(Edge::source).toList().containsAll(pattern.inducers()))
        .map(kinds(pattern, pinned))
        .collect(Collectors.toSet());
  }

  @Property(seed = "24", tries = 300)
  void theTopologiesAreThoseOfBruteForce(@ForAll long seed, @ForAll boolean pinned) {
    CircuitPattern pattern = random(new Random(seed));
    List<String> found =
        pattern.topologies(pinned).stream()
            .map(Topology::edges)
            .map(kinds(pattern, pinned))
            .toList();
    assertThat(found).doesNotHaveDuplicates();
    assertThat(Set.copyOf(found)).isEqualTo(byBruteForce(pattern, pinned));
  }

  @Test
  void theReferenceCountsHold() {
    assertThat(Patterns.FEED_FORWARD.topologies(false)).hasSize(8);
    assertThat(Patterns.THREE_GENES.topologies(false)).hasSize(7371);
  }

  /** Colours alone cannot tell a ring of six from two rings of three. */
  @Test
  void ringsThatLookAlikeFromEachGeneAreToldApart() {
    List<String> edges = new ArrayList<>(List.of("a ?> b", "b ?> c", "d ?> e", "e ?> f", "I -> G"));
    edges.addAll(List.of("c ?> a", "f ?> d", "c ?> d", "f ?> a"));
    Stream.of("a", "b", "c", "d", "e", "f").forEach(gene -> edges.add(gene + " -> G"));
    CircuitPattern pattern = Patterns.of(String.join(", ", edges), "G", "I");
    assertThat(pattern.topologies(false)).hasSameSizeAs(byBruteForce(pattern, false));
  }

  /** Trying each of the 15! renamings would never end. Each branch's sign is its only freedom. */
  @Test
  void likeBranchesDifferOnlyInHowManyRepress() {
    String branches =
        IntStream.range(0, 15)
            .mapToObj(k -> "a%s %s b%s, b%s -> G".formatted(k, k < 4 ? "-?" : "->", k, k))
            .collect(Collectors.joining(", "));
    assertThat(Patterns.of(branches + ", I -> G", "G", "I").topologies(false)).hasSize(5);
  }

  @Property(seed = "25", tries = 100)
  void theCanonicalOrderIgnoresNamesAndTheOrderOfEdges(@ForAll long seed) {
    Random random = new Random(seed);
    List<Topology> all = PINNED;
    Topology topology = all.get(random.nextInt(all.size()));
    List<Slot> slots = new ArrayList<>(topology.edges().stream().map(Slot::fixed).toList());
    List<String> inducers = new ArrayList<>(List.of("A", "B", "C"));
    Collections.shuffle(slots, random);
    Collections.shuffle(inducers, random);
    Topology again = new CircuitPattern(slots, "G", inducers).topologies(false).get(0);
    assertThat(numbered(again.canonical("x", false)))
        .isEqualTo(numbered(topology.canonical("x", false)));
    assertThat(again.canonical("x", true).inducers()).isEqualTo(inducers);
  }

  private static List<Object> numbered(Circuit circuit) {
    List<String> genes = circuit.genes();
    return List.of(
        circuit.edges().stream()
            .map(e -> List.of(genes.indexOf(e.source()), e.activates(), genes.indexOf(e.target())))
            .toList(),
        circuit.inducers().stream().map(genes::indexOf).toList());
  }

  @Test
  void aAndBAreInterchangeableUnlessATargetPinsThem() {
    assertThat(Patterns.THREE_GENES.interchangeable(false).stream().map(List::toString))
        .containsExactly(
            "[A ?? A, B ?? B]",
            "[B ?? A, A ?? B]",
            "[C ?? A, C ?? B]",
            "[A ?? C, B ?? C]",
            "[C ?? C]",
            "[C -| G]");
    assertThat(Patterns.THREE_GENES.interchangeable(true)).hasSize(10);
  }

  @Test
  void aTopologyKnowsTheEdgesOfTheCombinationsThatItStandsFor() {
    assertThat(
            Patterns.of("A -? G, G -| G, B -? G, A ?> A", "G", "A", "B").topologies(false).stream()
                .filter(each -> each.edgesUnderAnyNaming().size() > each.edges().size())
                .map(each -> each + ": " + each.edgesUnderAnyNaming()))
        .containsExactly("A -| G, G -| G, B -> G: [A -> G, A -| G, G -| G, B -> G, B -| G]");
  }

  @Test
  void tooManyCombinationsAndAnEdgeWithTwoSlotsAreRefused() {
    String edges =
        IntStream.range(0, 15).mapToObj(k -> "g" + k + " ?? G").collect(Collectors.joining(", "));
    assertThatThrownBy(() -> Patterns.of(edges, "G", "g0")).hasMessageContaining("14,348,907");
    assertThatThrownBy(() -> Patterns.of("A -> G, A ?? G", "G", "A"))
        .hasMessageContaining("two slots");
  }
}
