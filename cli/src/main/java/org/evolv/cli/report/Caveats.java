package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Analysis;
import org.evolv.results.Difference;
import org.evolv.results.FeatureEffect;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;

/** What a reader must know about a run, from its own measurements. */
final class Caveats {
  private Caveats() {}

  static List<String> of(Search search, Analysis analysis) {
    List<Difference> differences = analysis.differences();
    List<Outcome> solutions = search.solutions();
    List<String> caveats = new ArrayList<>();
    if (!solutions.isEmpty()) {
      caveats.add(convergence(search));
      caveats.add(
          Text.percent(
                  Statistics.share(solutions, s -> s.response().minCount() < RunColumns.FEW_COPIES))
              + " of solutions have a gene with fewer than 10 protein copies under some input, and "
              + Text.percent(Statistics.share(solutions, s -> s.response().minCount() < 1))
              + " have one with less than one copy. The linear noise approximation is reliable only"
              + " above 10 to 20 copies"
              + (search.settings().get(Setting.GUARD)
                  ? ", and the guard charges for its errors below that."
                  : "; --min-count 10 restricts the search to at least 10."));
      caveats.add(folds(solutions));
      caveats.add(merging(search, analysis));
      long unproven = solutions.stream().filter(s -> !s.response().allStates()).count();
      if (unproven > 0) {
        caveats.add(
            "For "
                + Text.count(unproven, "solution")
                + " the solver could not prove that it found every stable steady state, so"
                + " all_states is false. A missed state would change the information.");
      }
    }
    double paper =
        Statistics.quantile(
            Statistics.of(analysis.networks(), n -> n.evolvability().subsampling().error()), 0.5);
    double jackknife =
        Statistics.quantile(
            Statistics.of(analysis.networks(), n -> n.evolvability().jackknife()), 0.5);
    if (!Double.isNaN(paper + jackknife)) {
      caveats.add(
          "The paper's subsampling error of E is typically "
              + Text.fixed(paper, 4)
              + " here, and shrinks as more subsets are drawn. The jackknife standard error is "
              + Text.fixed(jackknife, 4)
              + ", and estimates how much E would vary with another random seed.");
    }
    if (!differences.isEmpty()) {
      caveats.add(
          "The order of two networks is established only if they differ significantly in E"
              + " (jackknife errors, Bonferroni-corrected p below 0.05). That holds for "
              + RankingSection.significant(analysis)
              + " of "
              + Text.count(differences.size(), "pair")
              + ".");
    }
    list(
        caveats,
        analysis,
        n -> n.evolvability().score().pairsSampled(),
        "Statistics use a sample of 16 million pairs of merged solutions");
    list(
        caveats,
        analysis,
        n ->
            !n.evolvability().score().pairsSampled()
                && n.evolvability().score().unmergedPairsSampled(),
        "Only E_unmerged uses a sample of 16 million pairs");
    return caveats;
  }

  private static String convergence(Search search) {
    List<Outcome> solutions = search.solutions();
    String converged =
        Text.percent(Statistics.share(solutions, Outcome::converged)) + " of solutions converged";
    if (LandscapeSections.hasOptima(search)) {
      return converged
          + ", and "
          + Text.percent(Statistics.share(solutions, s -> s.stop() == Stop.FOLD))
          + " stopped at a fold bifurcation, where the objective is discontinuous and has no"
          + " optimum to converge to. E depends on the parameter bounds and on the starting"
          + " points.";
    }
    return converged
        + ". The rest stopped at the budget of "
        + budget(search.settings())
        + ", so they are good points but not yet local optima; --optimizer gradient finds those. E"
        + " depends on that budget and on the starting points.";
  }

  private static String budget(Settings settings) {
    List<Integer> budgets =
        settings.networks().stream()
            .map(network -> settings.resolved(network).get(Setting.BUDGET))
            .distinct()
            .sorted()
            .toList();
    return (budgets.size() > 1 ? Text.whole(budgets.get(0)) + " to " : "")
        + Text.count(budgets.get(budgets.size() - 1), "evaluation");
  }

  private static String folds(List<Outcome> solutions) {
    List<Outcome> bistable =
        solutions.stream().filter(s -> s.response().bistableStates() > 0).toList();
    long onFold = bistable.stream().filter(s -> s.response().onFold()).count();
    return Text.percent(Statistics.share(solutions, s -> s.response().onFold()))
        + " of solutions lie at a fold (saddle-node) bifurcation, where a second steady state is"
        + " about to appear or vanish. There the information depends on the last digits of the"
        + " parameters. "
        + (bistable.isEmpty()
            ? "No solution is bistable."
            : "That includes %s of the %s (%s)"
                    .formatted(
                        Text.whole(onFold),
                        Text.count(bistable.size(), "bistable solution"),
                        Text.percent((double) onFold / bistable.size()))
                + (onFold == 0
                    ? "."
                    : ", so the fraction of bistable solutions depends on those digits too."));
  }

  private static String merging(Search search, Analysis analysis) {
    long merged =
        analysis.networks().stream()
            .mapToLong(n -> n.evolvability().score().mergedSolutions())
            .sum();
    return "Merging leaves "
        + Text.whole(merged)
        + " of "
        + Text.count(analysis.solutions().size(), "solution")
        + ". It joins nearest neighbours that share a function, however far apart they lie, so they"
        + " are not always repeats of one optimum. E and its errors use the merged solutions, and"
        + " E_unmerged is E before merging. "
        + (Catalog.of(search.settings()).isPapers()
            ? "The paper's null distributions reassign the functions after merging, and do not"
                + " merge again."
            : "Merging raises E, so the null distribution shuffles the functions first and then"
                + " merges.");
  }

  /** Says why each empty cell is empty. */
  static List<String> gaps(Analysis analysis) {
    List<String> gaps = new ArrayList<>();
    list(
        gaps,
        analysis,
        n -> n.solutions().isEmpty(),
        "No start gave a solution, or exact simulation refuted all that did, so there are no"
            + " statistics");
    list(
        gaps,
        analysis,
        n -> !n.solutions().isEmpty() && Double.isNaN(n.e()),
        "E, its errors and its p-values need three merged solutions");
    list(
        gaps,
        analysis,
        n -> !Double.isNaN(n.e()) && Double.isNaN(n.evolvability().jackknife()),
        "The jackknife needs four merged solutions");
    list(
        gaps,
        analysis,
        n -> !Double.isNaN(n.e()) && Double.isNaN(n.evolvability().subsampling().error()),
        "The extrapolation needs three subset sizes of at least three solutions each, and subsets"
            + " that differ in E");
    list(
        gaps,
        analysis,
        n -> !Double.isNaN(n.e()) && Double.isNaN(n.evolvability().permuted().p(n.e())),
        "There are no p-values, because null_draws is 0");
    list(
        gaps,
        analysis,
        n -> !n.solutions().isEmpty() && n.paths().size() < 2,
        "The mean of I₀ needs two solutions to join, and its standard deviation needs three");
    List<String> untested =
        analysis.topology().stream()
            .filter(test -> Double.isNaN(test.p()))
            .map(FeatureEffect::feature)
            .toList();
    if (!untested.isEmpty()) {
      gaps.add(
          "A topology test needs at least three networks with an E that differ in its feature: "
              + String.join(", ", untested)
              + ".");
    }
    return gaps;
  }

  private static void list(
      List<String> lines, Analysis analysis, Predicate<NetworkAnalysis> affected, String text) {
    List<String> names =
        analysis.networks().stream().filter(affected).map(n -> n.network().name()).toList();
    if (!names.isEmpty()) {
      lines.add(text + ": " + String.join(", ", names) + ".");
    }
  }
}
