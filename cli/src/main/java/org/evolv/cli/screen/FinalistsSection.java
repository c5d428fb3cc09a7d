package org.evolv.cli.screen;

import java.util.List;
import java.util.Map;
import org.evolv.cli.draw.Section;
import org.evolv.cli.table.Columns;
import org.evolv.cli.text.Text;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.results.Confirmation;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.SimulatedFidelity;

/** The part of a screen's page on the whole runs of its best topologies. */
record FinalistsSection(League league, List<Finalist> finalists) {
  /** Says what exact simulation makes of them. */
  String verdict() {
    if (finalists.isEmpty()) {
      return "No solution was checked by exact simulation; --top does that for the best"
          + " topologies.";
    }
    int all = finalists.stream().mapToInt(Finalist::solutions).sum();
    int confirmed = finalists.stream().mapToInt(Finalist::confirmed).sum();
    int refuted = finalists.stream().mapToInt(Finalist::refuted).sum();
    String whose = Text.count(finalists.size(), "whole run") + " of the best topologies";
    if (all == 0) {
      return "There is no solution to simulate in " + whose + ".";
    }
    return "In %s, exact simulation confirms %s of %s and refutes %s. The ranking itself rests on the noise approximation."
        .formatted(whose, Text.whole(confirmed), Text.count(all, "solution"), Text.whole(refuted));
  }

  private static String evolvability(Finalist each) {
    String text = Text.plusMinus(each.e(), each.eError(), 2);
    return text.isEmpty() || each.merged() >= NetworkAnalysis.ENOUGH_MERGED
        ? text
        : "(" + text + ")";
  }

  Section section() {
    Section section = new Section("The best topologies, in whole runs");
    if (finalists.isEmpty()) {
      return section.text("None was run, since --top was 0.");
    }
    section.text(
        "Each was searched again from up to "
            + Text.count(finalists.stream().mapToInt(Finalist::starts).max().orElseThrow(), "start")
            + ", and its solutions were simulated. The confirmed values are those of simulated"
            + " cells, at the confirmed solution with the highest objective. E is the evolvability,"
            + " from 0 to 1, and needs three different solutions. It is in brackets where fewer"
            + " than "
            + NetworkAnalysis.ENOUGH_MERGED
            + " differ, which is too few to compare it with another.");
    Columns<Finalist> columns =
        new Columns<Finalist>()
            .add("number", each -> each.candidate().number())
            .add("topology", each -> league.inLines(each.candidate()))
            .add("objective in the screen", each -> each.candidate().objective())
            .add("in the whole run", Finalist::objective)
            .add("solutions confirmed", each -> each.confirmed() + " of " + each.solutions())
            .add(
                "confirmed information (bits)",
                each ->
                    Text.plusMinus(
                        each.simulated(Confirmation::information),
                        each.simulated(Confirmation::error),
                        3));
    if (league.file().isAimed()) {
      columns.add(
          "confirmed fidelity",
          each ->
              Text.plusMinus(
                  each.fidelity(SimulatedFidelity::value),
                  each.fidelity(SimulatedFidelity::error),
                  3));
    }
    columns.add("functions", Finalist::functions).add("E", FinalistsSection::evolvability);
    List<Map<String, Object>> runs =
        finalists.stream()
            .map(each -> each.candidate().circuit())
            .map(
                circuit ->
                    Map.<String, Object>of(
                        "name", circuit.name(), "folder", Finalist.folder(circuit)))
            .toList();
    return section
        .table(columns.table(finalists), League::style)
        .template(
            "screen-next.html",
            Map.of(
                "runs",
                runs,
                "first",
                runs.get(0),
                "starts",
                Math.min(
                    Score.MAX_SOLUTIONS,
                    5 * Math.max(Setting.STARTS.defaultValue(), finalists.get(0).starts()))));
  }
}
