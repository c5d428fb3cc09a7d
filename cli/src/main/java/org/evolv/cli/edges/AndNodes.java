package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evolv.cli.text.BadInput;

/**
 * CellNOpt's logic: a node such as {@code and1} needs all of its inputs, and a gene needs any one
 * of its edges. The model holds a rule that is one AND, or an OR of single regulators.
 */
final class AndNodes {
  private static final Pattern NODE = Pattern.compile("(?i)and\\d+");

  private final List<Link> links;

  /** The edges from genes that each node needs. A node that is being resolved has none yet. */
  private final Map<String, List<Link>> resolved = new HashMap<>();

  AndNodes(List<Link> links) {
    this.links = links;
  }

  static boolean isNode(String name) {
    return NODE.matcher(name).matches();
  }

  /** Returns the edges between genes, and the genes that are OR gates. */
  EdgeList edges() {
    List<Link> edges = new ArrayList<>();
    Map<String, Set<Set<String>>> rules = new LinkedHashMap<>();
    for (Link link : links) {
      if (isNode(link.target())) {
        if (links.stream().noneMatch(other -> other.source().equals(link.target()))) {
          throw loose(link, link.target(), "leads to no gene");
        }
        inputs(link.target(), link);
        continue;
      }
      List<Link> term = term(link);
      Set<Set<String>> rule = rules.computeIfAbsent(link.target(), gene -> new HashSet<>());
      rule.add(term.stream().map(AndNodes::literal).collect(Collectors.toSet()));
      if (rule.size() > 1 && rule.stream().anyMatch(literals -> literals.size() > 1)) {
        throw new BadInput(
            link.where()
                + "the rule of "
                + BadInput.quote(link.target())
                + " is an OR with an AND in it, since CellNOpt takes any one edge into a gene to"
                + " suffice; here a gene needs all of its regulators or any one, so simplify the"
                + " rule or make the AND node a gene by renaming it");
      }
      for (Link input : term) {
        edges.add(
            new Link(
                input.where(), input.source(), link.target(), input.activates(), input.hill()));
      }
    }
    return new EdgeList(
        edges,
        rules.keySet().stream()
            .filter(gene -> rules.getOrDefault(gene, Set.of()).size() > 1)
            .toList());
  }

  private static String literal(Link link) {
    return (link.activates() ? "+" : "-") + link.source();
  }

  /** Returns the edges from genes that an edge stands for. */
  private List<Link> term(Link link) {
    if (!isNode(link.source())) {
      return List.of(link);
    } else if (!link.activates() || link.hill().isPresent()) {
      throw new BadInput(
          link.where()
              + "an edge from CellNOpt's AND node "
              + BadInput.quote(link.source())
              + " has the sign 1 and no exponent; put those on the edges into it, or rename it if"
              + " it is a gene");
    }
    return inputs(link.source(), link);
  }

  private List<Link> inputs(String node, Link link) {
    List<Link> inputs = resolved.putIfAbsent(node, List.of());
    if (inputs == null) {
      inputs =
          links.stream()
              .filter(other -> other.target().equals(node))
              .flatMap(other -> term(other).stream())
              .distinct()
              .toList();
      resolved.put(node, inputs);
    }
    if (inputs.isEmpty()) {
      throw loose(link, node, "has no input, or is its own");
    }
    return inputs;
  }

  private static BadInput loose(Link link, String node, String fault) {
    return new BadInput(
        link.where()
            + BadInput.quote(node)
            + " is an AND node to CellNOpt, but "
            + fault
            + "; complete the rule, or rename it if it is a gene");
  }
}
