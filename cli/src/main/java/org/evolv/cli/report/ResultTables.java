package org.evolv.cli.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evolv.cli.figures.RankingFigure;
import org.evolv.cli.paper.Claim;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.run.TargetAdvice;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Coordinates;
import org.evolv.model.Setting;
import org.evolv.model.Wiring;
import org.evolv.results.Analysis;
import org.evolv.results.Confirmation;
import org.evolv.results.Difference;
import org.evolv.results.FeatureEffect;
import org.evolv.results.Fit;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;
import org.evolv.results.ParameterShare;
import org.evolv.results.StraightPath;

/** The tables of an analysis. Released columns are never taken away. */
final class ResultTables {
  static final Columns<Claim> CLAIM =
      new Columns<Claim>()
          .add("claim", Claim::claim)
          .add("paper", Claim::paper)
          .add("here", Claim::here)
          .add("verdict", Claim::verdict)
          .add("rule", Claim::rule)
          .add("reason", Claim::reason);

  static final Columns<Difference> DIFFERENCE =
      new Columns<Difference>()
          .add("higher", Difference::higher)
          .add("lower", Difference::lower)
          .add("difference", Difference::difference)
          .add("error", Difference::error)
          .add("p", Difference::p)
          .add("p_bonferroni", Difference::bonferroni);

  private ResultTables() {}

  static Table networks(Standing run, Analysis analysis) {
    Search search = run.left();
    Columns<NetworkAnalysis> columns =
        new Columns<NetworkAnalysis>()
            .add("network", NetworkAnalysis::network)
            .add(RunColumns.SCORE, n -> n.evolvability().score())
            .add("solutions", n -> found(run, n))
            .add("starts", n -> search.settings().starts(n.network()))
            .add("evaluations", n -> search.evaluations().getOrDefault(n.network(), 0L))
            .add("functions", NetworkAnalysis::functions)
            .add("E_extrapolated", n -> n.evolvability().subsampling().intercept())
            .add("E_subsampling_error", n -> n.evolvability().subsampling().error())
            .add("E_error", n -> n.evolvability().jackknife());
    for (FunctionDistance distance :
        List.of(
            FunctionDistance.KENDALL,
            FunctionDistance.FOOTRULE,
            FunctionDistance.HAMMING,
            FunctionDistance.CAYLEY)) {
      columns.add(
          "E_" + Cells.of(distance),
          n -> n.evolvability().byDistance().getOrDefault(distance, Double.NaN));
    }
    boolean pools = RankingFigure.poolsNulls(analysis);
    columns
        .add("E_jensen_shannon", n -> n.evolvability().jensenShannon())
        .add(
            "p_permuted", n -> (pools ? analysis.permuted() : n.evolvability().permuted()).p(n.e()))
        .add("p_direct", n -> analysis.direct().p(n.e()))
        .add("p_permuted_own", n -> n.evolvability().permuted().p(n.e()))
        .add("p_direct_own", n -> n.evolvability().direct().p(n.e()))
        .add("paths", n -> n.paths().size())
        .add(
            "paths_changing_function",
            n -> Statistics.share(n.paths(), StraightPath::changesFunction));
    for (Coordinates line : Coordinates.values()) {
      String prefix = line == Coordinates.LOG ? "I0_" : "I0_linear_";
      columns
          .add(prefix + "mean", n -> n.lowestInformation(line).mean())
          .add(prefix + "sd", n -> n.lowestInformation(line).deviation())
          .add(prefix + "below_1_5", n -> Statistics.shareBelow(n.paths(), line, 1.5))
          .add(prefix + "below_1", n -> Statistics.shareBelow(n.paths(), line, 1));
    }
    // The released table of the paper's networks lacks these.
    if (Catalog.of(search.settings()).has("best_information")) {
      columns
          .add(
              "threshold",
              n ->
                  search.settings().get(Setting.TARGET).isNone()
                      ? search.threshold(n.network())
                      : Double.NaN)
          .add("best_information", n -> search.best().getOrDefault(n.network(), Double.NaN))
          .add(
              "share_all_states",
              n -> Statistics.share(n.solutions(), s -> s.response().allStates()));
    }
    columns
        .add(
            "share_bistable",
            n -> Statistics.share(n.solutions(), s -> s.response().bistableStates() > 0))
        .add("share_converged", n -> Statistics.share(n.solutions(), Outcome::converged))
        .add("share_on_fold", n -> Statistics.share(n.solutions(), s -> s.response().onFold()))
        .add(
            "share_below_10_copies",
            n ->
                Statistics.share(
                    n.solutions(), s -> s.response().minCount() < RunColumns.FEW_COPIES))
        .add("pairs_sampled", n -> n.evolvability().score().pairsSampled())
        .add("E_starts", n -> n.landscape().starts().evolvability());
    if (LandscapeSections.hasOptima(search)) {
      columns
          .add("optima", n -> n.landscape().optima().size())
          .add("optima_found_once", LandscapeSections::foundOnce)
          .add("E_optima", n -> n.landscape().ofOptima().evolvability());
    }
    if (!Catalog.of(search.settings()).isPapers()) {
      columns
          .add("E_shuffled", n -> Statistics.mean(n.evolvability().shuffled().draws().toArray()))
          .add("p_shuffled", n -> n.evolvability().shuffled().p(n.e()));
    }
    if (!search.settings().get(Setting.TARGET).isNone()) {
      columns.add(
          "best_fidelity",
          n -> TargetAdvice.nearest(n.network(), search).map(Fit::fidelity).orElse(Double.NaN));
    }
    for (Confirmation.Verdict verdict : Confirmation.Verdict.values()) {
      if (run.wasConfirmed()) {
        columns.add(Cells.of(verdict), n -> run.with(verdict, n.network()).size());
      }
    }
    return columns.table(analysis.networks());
  }

  /** Returns how many solutions a network has, the refuted ones included. */
  static int found(Standing run, NetworkAnalysis found) {
    return found.solutions().size()
        + run.with(Confirmation.Verdict.REFUTED, found.network()).size();
  }

  static Table parameters(Analysis analysis) {
    return new Columns<Map.Entry<Wiring, ParameterShare>>()
        .add("network", Map.Entry::getKey)
        .add("parameter", row -> row.getValue().parameter())
        .add("share", row -> row.getValue().share())
        .add("at_bound", row -> row.getValue().atBound())
        .table(
            analysis.networks().stream()
                .flatMap(
                    n ->
                        n.landscape().parameters().stream()
                            .map(share -> Map.entry(n.network(), share)))
                .toList());
  }

  /** The highest E first, and networks without a rank last. */
  static List<NetworkAnalysis> inOrderOfE(Analysis analysis) {
    return Stream.concat(
            analysis.ranked().stream(), analysis.networks().stream().filter(n -> !n.isRanked()))
        .toList();
  }

  static Table ranking(Standing run, Analysis analysis) {
    List<NetworkAnalysis> ranked = analysis.ranked();
    return new Columns<NetworkAnalysis>()
        .add(
            "rank",
            n ->
                !n.isRanked()
                    ? ""
                    : ranked.stream().map(NetworkAnalysis::network).toList().indexOf(n.network())
                        + 1)
        .add("network", NetworkAnalysis::network)
        .add("solutions", n -> found(run, n))
        .add("E", NetworkAnalysis::e)
        .add("E_error", n -> n.evolvability().jackknife())
        .add("functions", NetworkAnalysis::functions)
        .add("merged_solutions", n -> n.evolvability().score().mergedSolutions())
        .table(inOrderOfE(analysis));
  }

  static Table topology(Analysis analysis) {
    return new Columns<FeatureEffect>()
        .add("feature", FeatureEffect::feature)
        .add("test", FeatureEffect::test)
        .add("statistic", FeatureEffect::statistic)
        .add("p", FeatureEffect::p)
        .add("p_bonferroni", FeatureEffect::bonferroni)
        .table(analysis.topology());
  }
}
