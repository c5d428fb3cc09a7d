package org.evolv.cli.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evolv.Evolution;
import org.evolv.Evolv;
import org.evolv.cli.draw.Section;
import org.evolv.cli.run.TargetAdvice;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.SafeNames;
import org.evolv.cli.text.Text;
import org.evolv.model.Experiment;
import org.evolv.model.Setting;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;

/** An experiment's page. */
record ExperimentReport(
    Experiment experiment,
    Ancestors ancestors,
    List<Clan> clans,
    Evolv engine,
    Evolution evolution) {
  /**
   * Up to this many networks each have their figures. Of more, only the one with the median share
   * of arrivals does.
   */
  private static final int MOST_DRAWN = 3;

  /** The switches per network, and the parameters per switch, that the page lists. */
  private static final int SWITCHES = 10;

  private static final int PARAMETERS = 4;

  String title() {
    String who =
        clans.size() == 1 ? clans.get(0).network().name() : "these " + clans.size() + " networks";
    return (experiment.drift()
            ? "Does drift change the function of "
            : "How fast can a population adapt, in ")
        + who
        + "?";
  }

  String headline() {
    List<Lineage> all = clans.stream().flatMap(clan -> clan.lineages().stream()).toList();
    Arrivals pooled = new Arrivals(all, experiment);
    List<Lineage> arrived =
        all.stream().filter(each -> Arrivals.hasArrived(each, experiment)).toList();
    return "At N = %s, %s of %s %s within %s.%s%s"
        .formatted(
            Text.whole(experiment.population()),
            Text.whole(pooled.count()),
            Text.count(all.size(), "lineage"),
            experiment.drift()
                ? "changed function"
                : "reached "
                    + (experiment.target().isNone()
                        ? "another function"
                        : "the target " + experiment.target()),
            Text.count(experiment.mutations(), "mutation"),
            Double.isNaN(pooled.median())
                ? ""
                : " Half of all did so within " + Text.whole((long) pooled.median()) + ".",
            arrived.isEmpty()
                ? ""
                : " Among those that did, the information fell on the way by "
                    + Text.fixed(
                        Statistics.mean(
                            Statistics.of(
                                arrived,
                                each -> each.firstInformation() - each.lowestInformation())),
                        2)
                    + " bits on average.");
  }

  private boolean isGuarded() {
    return !experiment.drift() || ancestors.search().settings().get(Setting.GUARD);
  }

  List<Section> sections(String settings, List<String> ran) {
    List<String> notes = notes();
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section()
            .lead(headline())
            .template("trust.html", Map.of("any", !notes.isEmpty(), "lines", notes))
            .template(
                "evolution-terms.html",
                Map.of("drift", experiment.drift(), "fidelity", Cells.of(experiment.fidelity()))));
    sections.add(
        new Section(experiment.drift() ? "Changes of function" : "Arrivals")
            .figure(ArrivalsFigure.of(clans, experiment))
            .table(networks()));
    if (clans.size() >= PredictorsSection.FEWEST) {
      sections.add(new PredictorsSection(clans, experiment).section());
    }
    List<Clan> byShare =
        clans.stream().sorted(Comparator.comparingDouble(clan -> clan.arrivals().share())).toList();
    List<Clan> drawn = clans.size() <= MOST_DRAWN ? clans : List.of(byShare.get(clans.size() / 2));
    Map<Wiring, String> stems = SafeNames.files(clans.stream().map(Clan::network).toList());
    drawn.forEach(clan -> sections.add(inDetail(clan, stems.getOrDefault(clan.network(), ""))));
    sections.add(switches());
    sections.add(
        new Section("Settings")
            .template("evolution-settings.html", Map.of("settings", settings, "ran", ran)));
    return sections;
  }

  /** Returns what the reader must know about this experiment on this run. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    TargetAdvice.onFidelity(experiment.fidelity())
        .filter(any -> !experiment.drift())
        .ifPresent(warnings::add);
    Target own = ancestors.search().settings().get(Setting.TARGET);
    if (!own.isNone() && experiment.target().isNone()) {
      warnings.add(
          "The run was designed for the target "
              + own
              + ", but a function orders all inputs, also those that the target leaves equal. "
              + (experiment.drift()
                  ? "A change of function therefore need not break the target."
                  : "The lineages adapt to such functions; --target gives them a target of your"
                      + " choice."));
    }
    return warnings;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(warnings());
    ancestors.search().settings().networks().stream()
        .filter(network -> !evolution.networks().contains(network))
        .forEach(network -> notes.add(ancestors.whyLeftOut(network) + "."));
    if (!ancestors.search().settings().get(Setting.GUARD)) {
      notes.add(
          "The run had no guard, so its solutions exploit the noise approximation"
              + (experiment.drift()
                  ? ", and drift keeps to that objective."
                  : ". Adaptation has the guard, so their first substitutions also remove doubt.")
              + " A run with --guard --bounds bacterium gives more realistic ancestors.");
    }
    long atOnce =
        clans.stream()
            .flatMap(clan -> clan.lineages().stream())
            .filter(each -> each.reached() && each.mutations() == 0)
            .count();
    if (atOnce > 0) {
      notes.add(
          "The ancestors of "
              + Text.count(atOnce, "lineage")
              + " already meet the target, which counts as arriving after 0 mutations.");
    }
    notes.add(
        "The lineages rest on the linear noise approximation. 'evolv simulate lineages.csv"
            + " --overnight', with the run's --config, simulates their last genotypes.");
    return notes;
  }

  private Table networks() {
    return new Columns<Clan>()
        .add("network", Clan::network)
        .add(
            experiment.drift() ? "share changed" : "share arrived",
            clan ->
                Text.plusMinus(
                    clan.arrivals().share(), clan.arrivals().error(clan.arrivals().share()), 2))
        .add("median mutations", clan -> median(clan.arrivals()))
        .add(
            "information lost, in all lineages (bits)",
            clan ->
                Text.plusMinus(
                    Statistics.mean(clan.losses()), Clan.standardError(clan.losses()), 2))
        .add(
            "function changes per 1,000 substitutions",
            clan -> Text.digits(clan.functionChanges(), 2) + " ")
        .add("functions", Clan::functions)
        .add("E", Clan::e)
        .table(clans);
  }

  private String median(Arrivals arrivals) {
    return Double.isNaN(arrivals.median())
        ? "over " + experiment.mutations()
        : Text.plusMinus(arrivals.median(), arrivals.medianError(), 0);
  }

  private Section inDetail(Clan clan, String stem) {
    List<Lineage> arrived =
        clan.lineages().stream()
            .filter(each -> Arrivals.hasArrived(each, experiment) && each.substitutions() > 0)
            .sorted(
                Comparator.comparingInt(
                    each -> experiment.drift() ? each.functionChanges() : each.mutations()))
            .toList();
    Lineage shown =
        arrived.isEmpty() ? clan.lineages().get(0) : arrived.get((arrived.size() - 1) / 2);
    Wiring network = clan.network();
    return new Section("A closer look at " + network)
        .text(
            (clans.size() > MOST_DRAWN ? "This network has the median share. " : "")
                + (arrived.isEmpty()
                    ? "No lineage came to a new order of its inputs, so this is the first."
                    : experiment.drift()
                        ? "Of the lineages that changed function, this one did so the median number"
                            + " of times."
                        : "Of the lineages that arrived, this one took the median number of"
                            + " mutations.")
                + " It went from "
                + FunctionWords.of(network, ancestors.of(shown).response().ranks())
                + " to "
                + FunctionWords.of(network, shown.lastFunction())
                + ".")
        .figure(HistoryFigure.of(shown, isGuarded(), engine, evolution, "history-" + stem))
        .figure(TransitionsFigure.of(clan, experiment.drift(), "transitions-" + stem));
  }

  private Section switches() {
    Section section = new Section("What must mutate");
    if (clans.stream()
        .flatMap(clan -> clan.transitions().stream())
        .allMatch(way -> way.switched() == 0)) {
      return section.text("No lineage ended in a new order of its inputs.");
    }
    section.text(
        "A substitution need not have anything to do with a switch. So each parameter of each"
            + " lineage that switched was set back to its ancestor's value, one at a time. A change"
            + " is needed if that puts two inputs back in the wrong order. Its factor is the"
            + " geometric mean over the lineages that needed it. These are the commonest switches;"
            + " changes.csv has all.");
    for (Clan clan : clans) {
      List<Transition> ways =
          clan.transitions().stream()
              .filter(way -> way.switched() > 0)
              .sorted(Comparator.comparingInt(way -> -way.switched()))
              .limit(SWITCHES)
              .toList();
      Table table =
          new Columns<Transition>()
              .add("from", way -> FunctionWords.of(way.network(), way.from()))
              .add(
                  "to",
                  way ->
                      experiment.target().isNone()
                          ? FunctionWords.of(way.network(), way.to().levels(way.network()))
                          : "the target " + way.to())
              .add("lineages", Transition::switched)
              .add("changes, and how often each was needed", ExperimentReport::needed)
              .table(ways);
      if (!ways.isEmpty() && clans.size() == 1) {
        section.table(table);
      } else if (!ways.isEmpty()) {
        section.folded(clan.network().name(), table);
      }
    }
    return section;
  }

  private static String needed(Transition way) {
    String listed =
        way.changes().stream()
            .filter(change -> change.needed() > 0)
            .sorted(
                Comparator.comparingDouble((Transition.Change change) -> -change.needed())
                    .thenComparingDouble(change -> -Math.abs(change.whereNeeded())))
            .limit(PARAMETERS)
            .map(
                change ->
                    change.parameter()
                        + " × "
                        + Text.digits(StrictMath.pow(2, change.whereNeeded()), 2)
                        + " ("
                        + Text.percent(change.needed())
                        + ")")
            .collect(Collectors.joining(", "));
    return listed.isEmpty() ? "no single one" : listed;
  }
}
