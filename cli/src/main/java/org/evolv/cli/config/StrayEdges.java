package org.evolv.cli.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.edges.Link;
import org.evolv.cli.text.BadInput;

/** Finds the edges that a heading, a comment or a misspelt name has put into a circuit. */
final class StrayEdges {
  /** A negation, a gate, or another language's comment. */
  private static final Pattern NO_GENE =
      Pattern.compile("(?i)([!~¬%]|//|not ).+|and([-_ ]\\d+)?|or([-_ ]?\\d+)?");

  private StrayEdges() {}

  /** Returns a warning for the first edge of each kind. */
  static List<String> of(List<Link> links, String reporter) {
    Set<String> joined = new HashSet<>(Set.of(reporter));
    List<Link> apart = new ArrayList<>(links);
    while (apart.removeIf(link -> joins(link, joined))) {
      // Each edge that joins may bring the gene that another needs.
    }
    return Stream.concat(
            apart.stream().limit(1).map(link -> unconnected(link, reporter)),
            links.stream().flatMap(StrayEdges::misnamed).limit(1))
        .toList();
  }

  private static boolean joins(Link link, Set<String> joined) {
    boolean joins = joined.contains(link.source()) || joined.contains(link.target());
    if (joins) {
      joined.addAll(List.of(link.source(), link.target()));
    }
    return joins;
  }

  private static String unconnected(Link link, String reporter) {
    return link.where()
        + "the edge from "
        + BadInput.quote(link.source())
        + " to "
        + BadInput.quote(link.target())
        + " is not connected to the reporter "
        + BadInput.quote(reporter)
        + "; check the spelling of its genes, or remove it if it is no edge";
  }

  private static Stream<String> misnamed(Link link) {
    return Stream.of(link.source(), link.target())
        .filter(gene -> NO_GENE.matcher(gene).matches())
        .map(
            gene ->
                link.where()
                    + BadInput.quote(gene)
                    + " is taken as a gene; write a negation as a repression, an OR with"
                    + " --or-gates, and a comment after #");
  }
}
