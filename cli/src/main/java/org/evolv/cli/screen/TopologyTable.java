package org.evolv.cli.screen;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evolv.circuit.Slot;
import org.evolv.cli.config.PatternFile;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Section;
import org.evolv.cli.text.Resources;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.results.Peak;

/** The page's table of all topologies, which a script sorts and filters. */
final class TopologyTable {
  /** At up to 70 bytes each, these leave the page under 5 MB. */
  private static final int MOST_ROWS = 50_000;

  private TopologyTable() {}

  static Section section(League league) throws IOException {
    PatternFile pattern = league.file().pattern();
    List<Slot> slots = pattern.pattern().slots();
    List<Slot> open = slots.stream().filter(slot -> slot.choices() > 1).toList();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put(
        "slots",
        slots.stream()
            .map(
                slot ->
                    new TreeMap<>(
                        Map.of(
                            "label", slot.edge().source() + " to " + slot.edge().target(),
                            "optional", slot.optional(),
                            "edges", slot.edges().stream().map(pattern::spell).toList())))
            .toList());
    data.put(
        "columns",
        Stream.of(
                "number", "edges", "solutions", "functions", "objective", "information", "fidelity")
            .limit(league.file().isAimed() ? 7 : 6)
            .toList());
    data.put(
        "rows",
        league.candidates().stream()
            .limit(MOST_ROWS)
            .map(each -> row(each, open, league))
            .toList());
    Section section = new Section("All topologies");
    if (league.candidates().size() > MOST_ROWS) {
      section.text("These are the best " + Text.whole(MOST_ROWS) + "; screen.csv has all.");
    }
    return section.template(
        "screen-table.html",
        Map.of(
            "data", Page.json(data),
            "script", Resources.text("report/screen.js"),
            "renamed",
                league.candidates().stream()
                    .anyMatch(
                        each -> each.topology().edgesUnderAnyNaming().size() > each.edges())));
  }

  /**
   * A row begins with a digit for each open slot: 0 if it is empty, or else which edge fills it.
   */
  private static List<Object> row(Candidate each, List<Slot> open, League league) {
    List<Edge> edges = each.topology().edges();
    StringBuilder choices = new StringBuilder();
    for (Slot slot : open) {
      choices.append(
          edges.stream().mapToInt(edge -> slot.edges().indexOf(edge) + 1).max().orElse(0));
    }
    List<Object> row =
        new ArrayList<>(
            List.of(
                choices.toString(),
                each.number(),
                each.edges(),
                each.found().solutions(),
                each.found().functions().size(),
                Text.fixed(each.objective(), 3),
                Text.fixed(each.best(Peak::information), 3)));
    if (league.file().isAimed()) {
      row.add(Text.fixed(each.best(Peak::fidelity), 3));
    }
    return row;
  }
}
