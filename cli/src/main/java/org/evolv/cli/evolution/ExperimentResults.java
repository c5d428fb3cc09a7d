package org.evolv.cli.evolution;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evolv.Evolution;
import org.evolv.Evolv;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Section;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.model.Experiment;
import org.evolv.model.Sample;
import org.evolv.model.Score;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;
import org.evolv.results.Outcome;

/** The tables of a finished experiment. Released columns are never taken away. */
public final class ExperimentResults {
  public static final String PAGE = "report.html";
  private static final String LINEAGES = "lineages.csv";
  private static final String NETWORKS = "evolution.csv";
  private static final String TRANSITIONS = "transitions.csv";
  private static final String CHANGES = "changes.csv";

  /** The files that describe all lineages, and so go stale when there are more. */
  static final List<String> FILES = List.of(LINEAGES, NETWORKS, TRANSITIONS, CHANGES, PAGE);

  private final ExperimentFolder folder;
  private final Ancestors ancestors;
  private final Experiment experiment;
  private final List<Clan> clans;
  private final ExperimentReport report;

  /**
   * Gathers the lineages.
   *
   * @param each applies a function to every network, on the command's threads
   */
  public ExperimentResults(
      ExperimentFolder folder,
      Ancestors ancestors,
      Evolv engine,
      Evolution evolution,
      BiFunction<List<Wiring>, Function<Wiring, Object>, List<Object>> each) {
    this.folder = folder;
    this.ancestors = ancestors;
    experiment = folder.experiment();
    Map<Wiring, Score> scores =
        engine.scores(
            ancestors.search().solutions().stream()
                .map(found -> new Sample(found.parameters(), found.response().ranks()))
                .toList());
    clans =
        each.apply(evolution.networks(), network -> clan(network, scores, engine)).stream()
            .map(Clan.class::cast)
            .toList();
    report = new ExperimentReport(experiment, ancestors, clans, engine, evolution);
  }

  private Clan clan(Wiring network, Map<Wiring, Score> scores, Evolv engine) {
    List<Lineage> lineages = folder.lineages(network);
    List<Outcome> solutions = ancestors.search().solutions(network);
    Score score = scores.get(network);
    return new Clan(
        network,
        lineages,
        new Arrivals(lineages, experiment),
        Transition.of(lineages, ancestors, experiment, engine),
        score == null ? Double.NaN : score.evolvability().orElse(Double.NaN),
        (int) solutions.stream().map(found -> found.response().ranks()).distinct().count(),
        ancestors.meanMinimum().getOrDefault(network.name(), Double.NaN));
  }

  /** Returns the finding in a few sentences, after any warnings. */
  public List<String> summary() {
    return Stream.concat(report.warnings().stream(), Stream.of(report.headline())).toList();
  }

  /** Writes the files, the page last. */
  public void write() {
    Outputs outputs = folder.outputs();
    List<Lineage> lineages = clans.stream().flatMap(clan -> clan.lineages().stream()).toList();
    List<Transition> transitions =
        clans.stream().flatMap(clan -> clan.transitions().stream()).toList();
    outputs.write(LINEAGES, out -> lineage().write(lineages, out));
    outputs.write(NETWORKS, networks()::writeTo);
    outputs.write(TRANSITIONS, out -> transition().write(transitions, out));
    outputs.write(
        CHANGES,
        out ->
            change()
                .write(
                    transitions.stream()
                        .flatMap(
                            way -> way.changes().stream().map(change -> Map.entry(way, change)))
                        .toList(),
                    out));
    List<Section> sections =
        report.sections(
            new ExperimentFile(experiment, ancestors.fingerprint()).text(), folder.ran());
    sections.stream()
        .flatMap(section -> section.figures().stream())
        .forEach(figure -> outputs.write(figure.file(), figure.svg()));
    outputs.write(PAGE, out -> Page.write(report.title(), sections, List.of(), out));
  }

  private Columns<Lineage> lineage() {
    return new Columns<Lineage>()
        .add("network", Lineage::network)
        .add("lineage", Lineage::number)
        .add("start", Lineage::start)
        .add("target", Lineage::target)
        .add("reached", each -> experiment.drift() ? "" : each.reached())
        .add("mutations", Lineage::mutations)
        .add("substitutions", Lineage::substitutions)
        .add("function_changes", Lineage::functionChanges)
        .add("lowest_information", Lineage::lowestInformation)
        .add("first_information", Lineage::firstInformation)
        .add("first_change", each -> each.functionChanges() == 0 ? "" : each.firstChange())
        .add("first_function", each -> RunColumns.function(ancestors.of(each).response()))
        .add("last_function", each -> Cells.joined(each.lastFunction(), " "))
        .add(ancestors.search().columns().parameters(), Lineage::last);
  }

  /** Returns a row for each network. */
  public Table networks() {
    return new Columns<Clan>()
        .add("network", Clan::network)
        .add("lineages", clan -> clan.lineages().size())
        .add(reaching(), Clan::arrivals)
        .add("function_changes", Clan::functionChanges)
        .add("E", Clan::e)
        .add("functions", Clan::functions)
        .add("I0_mean", Clan::meanMinimum)
        .add("substitutions", Clan::substitutions)
        .add(
            "share_changed",
            clan -> Statistics.share(clan.lineages(), each -> each.functionChanges() > 0))
        .add("information_lost", clan -> Statistics.mean(clan.losses()))
        .add("information_lost_error", clan -> Clan.standardError(clan.losses()))
        .table(clans);
  }

  /** In drift nothing is reached, and these are empty. */
  private Columns<Arrivals> reaching() {
    double unless = experiment.drift() ? Double.NaN : 0;
    return new Columns<Arrivals>()
        .add("share_reached", arrivals -> arrivals.share() + unless)
        .add("share_reached_error", arrivals -> arrivals.error(arrivals.share()) + unless)
        .add("median_mutations", arrivals -> arrivals.median() + unless)
        .add("median_mutations_error", arrivals -> arrivals.medianError() + unless);
  }

  private static Columns<Transition> ends() {
    return new Columns<Transition>()
        .add("network", Transition::network)
        .add("from", way -> Cells.joined(way.from(), " "))
        .add("to", Transition::to);
  }

  private Columns<Transition> transition() {
    return ends()
        .add("lineages", way -> way.lineages().size())
        .add(reaching(), Transition::arrivals);
  }

  private static Columns<Map.Entry<Transition, Transition.Change>> change() {
    return new Columns<Map.Entry<Transition, Transition.Change>>()
        .add(ends(), Map.Entry::getKey)
        .add(
            new Columns<Transition.Change>()
                .add("parameter", Transition.Change::parameter)
                .add("lineages", Transition.Change::lineages)
                .add("doublings", Transition.Change::doublings)
                .add("doublings_error", Transition.Change::error)
                .add("share_needed", Transition.Change::needed)
                .add("doublings_where_needed", Transition.Change::whereNeeded),
            Map.Entry::getValue);
  }
}
