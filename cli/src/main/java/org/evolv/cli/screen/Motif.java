package org.evolv.cli.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Slot;
import org.evolv.cli.config.PatternFile;
import org.evolv.model.Edge;
import org.evolv.results.Peak;

/**
 * An edge with a sign or a kind of loop, and what it adds to the topologies that have it.
 *
 * @param names several for edges that the pattern does not tell apart
 * @param topologies how many with a best point have it, under any naming of their genes
 */
record Motif(
    List<String> names,
    boolean isEdge,
    int topologies,
    Contrast.Effect objective,
    Contrast.Effect information,
    Contrast.Effect functions) {
  /** Loops of this many genes or more are one kind. */
  private static final int LONG_LOOP = 4;

  /** A dense circuit has millions of loops, and its shortest decide which kinds it is given. */
  private static final int MOST_LOOPS = 1000;

  private static final String ANY_LOOP = "any feedback loop";
  private static final String COHERENT = "coherent feed-forward loop";
  private static final String INCOHERENT = "incoherent feed-forward loop";

  /** Returns every edge of the pattern, and then the kinds of loop that some topology has. */
  static List<Motif> of(League league) {
    List<Candidate> ranked = league.ranked();
    Map<String, BitSet> having = new HashMap<>();
    PatternFile pattern = league.file().pattern();
    for (int k = 0; k < ranked.size(); k++) {
      Circuit circuit = ranked.get(k).circuit();
      Stream<Edge> edges = ranked.get(k).topology().edgesUnderAnyNaming().stream();
      for (String name : Stream.concat(edges.map(pattern::spell), loops(circuit)).toList()) {
        having.computeIfAbsent(name, any -> new BitSet()).set(k);
      }
    }
    Contrast objective = new Contrast(ranked, Candidate::objective);
    Contrast information = new Contrast(ranked, each -> each.best(Peak::information));
    Contrast functions = new Contrast(ranked, each -> each.found().functions().size());
    BiFunction<List<String>, Boolean, Motif> motif =
        (names, isEdge) -> {
          BitSet has = having.getOrDefault(names.get(0), new BitSet());
          return new Motif(
              names,
              isEdge,
              has.cardinality(),
              objective.of(has),
              information.of(has),
              functions.of(has));
        };
    List<Motif> motifs = new ArrayList<>();
    for (List<Slot> alike : pattern.pattern().interchangeable(league.file().isAimed())) {
      for (int sign = 0; sign < alike.get(0).edges().size(); sign++) {
        int place = sign;
        motifs.add(
            motif.apply(
                alike.stream().map(slot -> pattern.spell(slot.edges().get(place))).toList(), true));
      }
    }
    kinds()
        .filter(having::containsKey)
        .forEach(kind -> motifs.add(motif.apply(List.of(kind), false)));
    return motifs;
  }

  private static Stream<String> kinds() {
    return Stream.of(
            Stream.of(ANY_LOOP),
            IntStream.rangeClosed(0, LONG_LOOP)
                .boxed()
                .flatMap(genes -> Stream.of(kind(1, genes), kind(-1, genes))),
            Stream.of(COHERENT, INCOHERENT))
        .flatMap(some -> some);
  }

  /** Names the loops of a sign through so many genes, or with 0 through any number. */
  private static String kind(int sign, int genes) {
    return (sign > 0 ? "positive" : "negative")
        + switch (genes) {
          case 0 -> " feedback loop";
          case 1 -> " self-loop";
          default -> " loop of " + genes + (genes == LONG_LOOP ? " or more" : "") + " genes";
        };
  }

  private static Stream<String> loops(Circuit circuit) {
    Stream<String> feedback =
        circuit.loops(MOST_LOOPS).stream()
            .flatMap(
                loop ->
                    Stream.of(
                        ANY_LOOP,
                        kind(loop.sign(), 0),
                        kind(loop.sign(), Math.min(LONG_LOOP, loop.edges().size()))));
    List<Edge> between =
        circuit.edges().stream().filter(edge -> !edge.source().equals(edge.target())).toList();
    return Stream.concat(feedback, between.stream().flatMap(edge -> detours(edge, between)));
  }

  /** A detour through one other gene is coherent if it has the sign of the direct edge. */
  private static Stream<String> detours(Edge direct, List<Edge> edges) {
    return edges.stream()
        .filter(first -> first.source().equals(direct.source()))
        .flatMap(
            first ->
                edges.stream()
                    .filter(
                        second ->
                            second.source().equals(first.target())
                                && second.target().equals(direct.target()))
                    .map(second -> first.activates() == second.activates()))
        .map(activates -> activates == direct.activates() ? COHERENT : INCOHERENT);
  }

  String name() {
    return String.join(" or ", names);
  }
}
