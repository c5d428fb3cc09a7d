package org.evolv.cli.evolution;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;

/** Which of a network's functions lead to which, as a grid. */
final class TransitionsFigure {
  /** The most rows, and the most columns. */
  private static final int MOST = 12;

  private static final double WIDTH = 58;
  private static final double HEIGHT = 28;
  private static final List<String> SHADES =
      List.of("#f3f3f3", "#dcebf7", "#b9d5ee", "#8dbbe2", "#5f9fd4");

  private TransitionsFigure() {}

  static Figure of(Clan clan, boolean drift, String name) {
    List<String> rows = commonest(clan, way -> Cells.joined(way.from(), " "));
    List<String> columns = commonest(clan, way -> way.to().toString());
    double left = 50 + 6.6 * rows.get(0).length();
    double top = 50 + 6.6 * columns.stream().mapToInt(String::length).max().orElse(0);
    Svg svg =
        new Svg(
            (int) (top + HEIGHT * Math.max(4, rows.size()) + 10),
            "Which functions of " + clan.network() + " lead to which");
    svg.label(left, 14, "start", drift ? "last function" : "target");
    svg.upright(14, top, "end", "first function");
    for (int k = 0; k < rows.size(); k++) {
      svg.label(left - 8, top + HEIGHT * (k + 0.5), "end", rows.get(k));
    }
    for (int k = 0; k < columns.size(); k++) {
      svg.upright(left + WIDTH * (k + 0.5), top - 8, "start", columns.get(k));
    }
    int drawn = 0;
    for (Transition way : clan.transitions()) {
      int row = rows.indexOf(Cells.joined(way.from(), " "));
      int column = columns.indexOf(way.to().toString());
      if (row >= 0 && column >= 0) {
        int all =
            clan.transitions().stream()
                .filter(other -> other.from().equals(way.from()))
                .mapToInt(other -> other.lineages().size())
                .sum();
        int part = drift ? way.lineages().size() : way.arrivals().count();
        int whole = drift ? all : way.lineages().size();
        svg.rectangle(
            left + WIDTH * column,
            top + HEIGHT * row,
            WIDTH - 2,
            HEIGHT - 2,
            SHADES.get((int) Math.ceil((SHADES.size() - 1.0) * part / whole)));
        svg.label(
            left + WIDTH * (column + 0.5) - 1,
            top + HEIGHT * (row + 0.5) - 1,
            "middle",
            12,
            Svg.INK,
            part + "/" + whole);
        drawn += way.lineages().size();
      }
    }
    return new Figure(
        name,
        svg.toString(),
        (drift
                ? "Of the lineages of "
                    + clan.network()
                    + " that began with each function, how many ended with each."
                : "Of the lineages of "
                    + clan.network()
                    + " that set out from each function for each target, how many arrived.")
            + " A darker tile is a larger share. A function is written as the rank of each input,"
            + " with 1 for the lowest."
            + (drawn < clan.lineages().size()
                ? " Only the commonest are drawn, with "
                    + Text.count(drawn, "lineage")
                    + "; transitions.csv has all."
                : ""));
  }

  private static List<String> commonest(Clan clan, Function<Transition, String> end) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    clan.transitions()
        .forEach(way -> counts.merge(end.apply(way), way.lineages().size(), Integer::sum));
    return counts.entrySet().stream()
        .sorted(Comparator.comparingInt(count -> -count.getValue()))
        .limit(MOST)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
