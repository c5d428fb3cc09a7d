package org.evolv.cli.screen;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evolv.cli.draw.Section;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Peak;

/** A screen's page. */
record ScreenReport(League league, List<Motif> motifs, List<Finalist> finalists) {
  /** The most topologies near the best that are drawn. */
  private static final int DRAWN = 9;

  private boolean isAimed() {
    return league.file().isAimed();
  }

  private String target() {
    return "the target " + league.file().settings().get(Setting.TARGET);
  }

  String title() {
    return "Which of "
        + League.topologies(league.candidates().size())
        + (isAimed() ? " meets " + target() + " best?" : " transmits best?");
  }

  String headline() {
    if (league.ranked().isEmpty()) {
      return "No topology has a point with results.";
    }
    Candidate best = league.candidates().get(0);
    List<Candidate> near = league.nearBest();
    long solved = league.candidates().stream().filter(each -> each.found().solutions() > 0).count();
    return "%s of %s %s. The best is %s, with an objective of %s and %s.%s"
        .formatted(
            solved == 0 ? "None" : Text.whole(solved),
            League.topologies(league.candidates().size()),
            (solved > 1 ? "have a solution" : "has a solution")
                + (isAimed() ? " for " + target() : ""),
            league.spell(best),
            Text.fixed(best.objective(), 3),
            isAimed()
                ? "a fidelity of " + Text.fixed(best.best(Peak::fidelity), 3)
                : Text.fixed(best.best(Peak::information), 2) + " bits of information",
            near.get(0).edges() < best.edges()
                ? " The simplest within %s bits of it is %s."
                    .formatted(League.NEAR, league.spell(near.get(0)))
                : best.edges() == league.byEdges().firstKey()
                    ? ""
                    : " None with fewer edges comes within " + League.NEAR + " bits of it.");
  }

  List<Section> sections() throws IOException {
    List<String> notes = notes();
    List<Section> sections = new ArrayList<>();
    Settings settings = league.file().settings();
    sections.add(
        new Section()
            .lead(headline())
            .template("trust.html", Map.of("any", !notes.isEmpty(), "lines", notes))
            .template(
                "screen-terms.html",
                Map.of(
                    "aimed",
                    isAimed(),
                    "starts",
                    Text.count(league.file().starts(), "start"),
                    "needed",
                    Text.digits(
                        isAimed()
                            ? settings.get(Setting.FIDELITY)
                            : settings.resolved(settings.circuits().get(0)).get(Setting.THRESHOLD),
                        3))));
    if (!league.ranked().isEmpty()) {
      sections.add(byEdges());
      sections.add(byMotif());
      sections.add(new FinalistsSection(league, finalists).section());
      sections.add(new Halves(league).section());
    }
    sections.add(TopologyTable.section(league));
    sections.add(
        new Section("Settings")
            .template(
                "screen-settings.html",
                Map.of("settings", league.file().text(), "ran", league.ran())));
    return sections;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(league.warnings());
    if (!league.ranked().isEmpty()) {
      notes.add(new FinalistsSection(league, finalists).verdict());
      finalists.stream()
          .filter(each -> !each.failure().isEmpty())
          .forEach(each -> notes.add(each.failed()));
      notes.add(new Halves(league).verdict());
    }
    return notes;
  }

  private Section byEdges() {
    List<Candidate> near = league.nearBest();
    return new Section(league.byEdges().size() > 1 ? "Do more edges help?" : "The best objectives")
        .figure(EdgesFigure.of(league))
        .table(
            new Columns<List<Candidate>>()
                .add("edges", some -> some.get(0).edges())
                .add("topologies", List::size)
                .add(
                    "with a solution",
                    some -> some.stream().filter(each -> each.found().solutions() > 0).count())
                .add(
                    "median objective",
                    some -> Statistics.quantile(Statistics.of(some, Candidate::objective), 0.5))
                .add("best objective", some -> some.get(0).objective())
                .add("best topology", some -> league.inLines(some.get(0)))
                .table(List.copyOf(league.byEdges().values())),
            League::style)
        .heading("The simplest topologies near the best")
        .figure(
            Gallery.of(
                league,
                near.stream().limit(DRAWN).toList(),
                "simplest",
                near.size() == 1
                    ? "The best topology. No other comes within " + League.NEAR + " bits of it."
                    : (near.size() > DRAWN ? "The " + DRAWN + " simplest of the " : "The ")
                        + League.topologies(near.size())
                        + " within "
                        + League.NEAR
                        + " bits of the best objective, fewest edges first."));
  }

  private Section byMotif() {
    Section section = new Section("Which edges and loops help?");
    List<Motif> compared =
        motifs.stream()
            .filter(each -> Double.isFinite(each.objective().size()))
            .sorted(
                Comparator.comparing((Motif each) -> !each.isEdge())
                    .thenComparingDouble(each -> -each.objective().size()))
            .toList();
    if (compared.isEmpty()) {
      return section.text(
          "No two topologies have equally many edges, so there is nothing to compare. The table"
              + " above shows what each edge adds.");
    }
    return section
        .text(
            "Topologies that have an edge or a loop are compared with those that lack it and have"
                + " equally many edges. So an effect is what it adds in place of another edge or"
                + " sign, on average. It need not hold for any one topology.")
        .figure(MotifsFigure.of(compared));
  }
}
