package org.evolv.cli.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.results.Confirmation;

/**
 * A finished screen.
 *
 * @param candidates best first; those without a best point come last
 * @param ran what searched them, in words
 */
public record League(ScreenFile file, List<Candidate> candidates, List<String> ran) {
  /**
   * A topology is near the best within this many bits of its objective. A simulated solution may
   * fall as far short of its claim and still be confirmed.
   */
  static final double NEAR = Confirmation.ALLOWANCE;

  private static final int EDGES_A_LINE = 4;

  /** Returns the topologies that have a best point, best first. */
  public List<Candidate> ranked() {
    return candidates.subList(
        0, (int) candidates.stream().filter(each -> each.found().best().isPresent()).count());
  }

  /** Returns those near the best, with the fewest edges first. */
  List<Candidate> nearBest() {
    return ranked().stream()
        .takeWhile(each -> each.objective() >= candidates.get(0).objective() - NEAR)
        .sorted(Comparator.comparingInt(Candidate::edges))
        .toList();
  }

  /** Returns the ranked topologies by their number of edges, each list best first. */
  SortedMap<Integer, List<Candidate>> byEdges() {
    return ranked().stream()
        .collect(Collectors.groupingBy(Candidate::edges, TreeMap::new, Collectors.toList()));
  }

  String spell(Candidate candidate) {
    return file.pattern().spell(candidate.topology());
  }

  /** Spells it for a table's cell, whose lines would otherwise break within an arrow. */
  String inLines(Candidate candidate) {
    List<Edge> edges = candidate.topology().edges();
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < edges.size(); k++) {
      text.append(k == 0 ? "" : k % EDGES_A_LINE == 0 ? ",\n" : ", ")
          .append(file.pattern().spell(edges.get(k)));
    }
    return text.toString();
  }

  /** Returns the CSS class of a cell that may be from {@link #inLines}. */
  static String style(String cell) {
    return cell.contains(" -> ") || cell.contains(" -| ") ? "lines" : "";
  }

  /** Returns what a reader must know before trusting the ranking. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Candidate> failed = candidates.stream().filter(each -> !each.failure().isEmpty()).toList();
    if (!failed.isEmpty()) {
      warnings.add(
          ("The search failed for %s, such as %s: %s. The column failure of screen.csv has each"
                  + " reason. Starts that exceeded --time-limit run again under a higher one.")
              .formatted(topologies(failed.size()), spell(failed.get(0)), failed.get(0).failure()));
    }
    if (ranked().stream().map(each -> each.circuit().genes().size()).distinct().count() > 1) {
      warnings.add(
          "These topologies differ in their number of genes. The price of protein is a mean over"
              + " the genes, so an idle gene with few copies raises the objective; compare the"
              + " information too.");
    }
    return warnings;
  }

  /** Counts topologies in words. */
  public static String topologies(long count) {
    return Text.whole(count) + (count == 1 ? " topology" : " topologies");
  }
}
