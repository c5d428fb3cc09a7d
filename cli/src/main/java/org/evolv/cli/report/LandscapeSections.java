package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.StagesFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.run.Start;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Optimizer;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.results.Analysis;
import org.evolv.results.Landscape;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.ParameterShare;
import org.evolv.results.Stop;

/** How the starts ended, and how much of E belongs to the search rather than the network. */
record LandscapeSections(Standing run, Analysis analysis) {
  static boolean hasOptima(Search search) {
    return search.settings().get(Setting.OPTIMIZER) == Optimizer.GRADIENT;
  }

  static long foundOnce(NetworkAnalysis found) {
    return found.landscape().optima().stream().filter(optimum -> optimum.found() == 1).count();
  }

  List<Section> all() {
    Search search = run.left();
    List<Section> sections = new ArrayList<>();
    if (!search.starts().isEmpty()) {
      sections.add(new Section("The starts").text(stops()).figure(WaterfallFigure.of(search)));
    }
    Section stages =
        new Section(hasOptima(search) ? "Starts, solutions and optima" : "Starts and solutions")
            .text(String.join(" ", scores(), optima(), shares()).replaceAll(" +", " "));
    if (analysis.networks().stream().anyMatch(found -> !Double.isNaN(found.e()))) {
      stages.figure(StagesFigure.of(ResultTables.inOrderOfE(analysis), hasOptima(search)));
    }
    if (!analysis.solutions().isEmpty() || run.whole().solutions().isEmpty()) {
      sections.add(stages);
    }
    return sections;
  }

  private String stops() {
    Search search = run.left();
    Map<Stop, Long> counts =
        search.starts().stream()
            .collect(Collectors.groupingBy(Start::stop, TreeMap::new, Collectors.counting()));
    return "Of "
        + Text.count(search.starts().size(), "start")
        + (search.starts().size() < run.whole().starts().size() ? " not refuted, " : ", ")
        + Text.list(
            counts.entrySet().stream()
                .map(count -> Text.whole(count.getValue()) + " " + words(count.getKey()))
                .toList())
        + ". starts.csv lists every start.";
  }

  static String words(Stop stop) {
    return switch (stop) {
      case CONVERGED -> "converged";
      case BUDGET -> "ran out of evaluations";
      case FOLD -> "stopped at a fold";
      case STALLED -> "stalled";
    };
  }

  private String range(String before, Function<Landscape, Score> score, String after) {
    double[] e =
        Statistics.of(
            analysis.networks(),
            found -> score.apply(found.landscape()).evolvability().orElse(Double.NaN));
    return e.length == 0 ? "" : before + Text.range(e, 3) + after;
  }

  private String scores() {
    return range(
        "Before any optimization, the starting points have an E of ",
        Landscape::starts,
        ". If the solutions have the same E, it may reflect the choice of starting points more than"
            + " the network's topology.");
  }

  private String optima() {
    if (!hasOptima(run.left()) || analysis.solutions().isEmpty()) {
      return "";
    }
    long count =
        analysis.networks().stream().mapToLong(found -> found.landscape().optima().size()).sum();
    long once = analysis.networks().stream().mapToLong(LandscapeSections::foundOnce).sum();
    return "The solutions fall into "
        + Text.whole(count)
        + (count == 1 ? " distinct optimum" : " distinct optima")
        + ", listed in optima.csv. Of those, "
        + Text.whole(once)
        + (once == 1 ? " was" : " were")
        + " found only once, so about "
        + Text.percent((double) once / analysis.solutions().size())
        + " of further solutions would be new optima. "
        + range("The optima have an E of ", Landscape::ofOptima, ".")
        + " At an optimum the objective is flat in many directions, so Δθ and every E here depend"
        + " on the bounds, and on where the optimizer stops along those directions.";
  }

  private String shares() {
    Map<String, Double> shares =
        analysis.networks().stream()
            .flatMap(found -> found.landscape().parameters().stream())
            .filter(parameter -> !Double.isNaN(parameter.share()))
            .collect(
                Collectors.groupingBy(
                    ParameterShare::parameter,
                    LinkedHashMap::new,
                    Collectors.averagingDouble(ParameterShare::share)));
    return shares.isEmpty()
        ? ""
        : shares.entrySet().stream()
            .sorted(Comparator.comparingDouble(share -> -share.getValue()))
            .limit(3)
            .map(share -> share.getKey() + " (" + Text.percent(share.getValue()) + ")")
            .collect(
                Collectors.joining(
                    ", ",
                    "The parameters that contribute most to the squared parameter distance Δθ²"
                        + (analysis.networks().size() > 1 ? ", on average, are" : " are")
                        + " ",
                    "; parameters.csv lists them all."));
  }
}
