package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.files.Cells;
import org.evolv.internal.analysis.Analysis;
import org.evolv.internal.analysis.FunctionDistance;
import org.evolv.internal.analysis.Kendall;
import org.evolv.internal.analysis.NetworkAnalysis;
import org.evolv.internal.analysis.RankTests;
import org.evolv.internal.analysis.StraightPath;
import org.evolv.internal.analysis.TopologyTest;
import org.evolv.model.Coordinates;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Solution;

/**
 * Judges the paper's claims. Where the paper says "about", a range gets a tenth of slack and a
 * share a quarter. A test rejects at 5%.
 */
final class Claims {
  /**
   * With fewer merged solutions E's own error passes 0.025, the width of the narrowest claim on it.
   */
  static final int ENOUGH = 30;

  static final double ALPHA = 0.05;

  private final Analysis analysis;
  private final List<NetworkAnalysis> networks;
  private final List<Solution> solutions;
  private final List<Claim> claims = new ArrayList<>();

  private Claims(Analysis analysis) {
    this.analysis = analysis;
    networks = analysis.networks();
    solutions = analysis.solutions();
  }

  static List<Claim> of(Analysis analysis) {
    Claims judge = new Claims(analysis);
    judge.onSolutions();
    judge.onScores();
    judge.onTests();
    judge.onPaths();
    return List.copyOf(judge.claims);
  }

  /** Returns why these networks allow no verdict, or the empty string. */
  private String tooFew(List<Network> needed) {
    long usable =
        networks.stream()
            .filter(n -> needed.contains(n.network()) && n.score().mergedSolutions() >= ENOUGH)
            .count();
    return usable == needed.size()
        ? ""
        : "it needs "
            + needed.size()
            + " networks with at least "
            + ENOUGH
            + " merged solutions each; this run has "
            + usable;
  }

  private void add(
      String claim, String paper, double value, String here, boolean holds, String rule) {
    add(claim, paper, value, here, holds, rule, tooFew(Network.all()));
  }

  /** A claim whose deciding value is NaN gets neither a value nor a verdict. */
  private void add(
      String claim,
      String paper,
      double value,
      String here,
      boolean holds,
      String rule,
      String obstacle) {
    String reason =
        obstacle.isEmpty() && Double.isNaN(value)
            ? "the settings ask for no draws or no paths"
            : obstacle;
    claims.add(
        new Claim(
            claim,
            paper,
            Double.isNaN(value) ? "" : here,
            !reason.isEmpty() ? "" : holds ? Claim.HOLDS : Claim.FAILS,
            rule,
            reason));
  }

  private static boolean within(double[] values, double low, double high) {
    return Statistics.min(values) >= low && Statistics.max(values) <= high;
  }

  private void onSolutions() {
    double[] merged = Statistics.of(networks, n -> n.score().mergedSolutions());
    add(
        "Solutions a network",
        "200 to 500",
        Statistics.min(merged),
        Text.range(merged, 0)
            + " after merging; "
            + Text.range(Statistics.of(networks, n -> n.solutions().size()), 0)
            + " before",
        within(merged, 200, 500),
        "every network has 200 to 500 after merging");
    double[] bits = Statistics.of(solutions, s -> s.response().information());
    double[] middle = {Statistics.quantile(bits, 0.05), Statistics.quantile(bits, 0.95)};
    add(
        "Information of solutions",
        "about 2 to 2.8 bits",
        middle[0],
        Text.range(middle, 2) + " bits (5% to 95%); highest " + Text.fixed(Statistics.max(bits), 2),
        within(middle, 1.92, 2.88),
        "the middle 90% lie within 1.92 to 2.88 bits");
    double count = Statistics.mean(Statistics.of(solutions, s -> s.response().meanCount()));
    double reporter =
        Statistics.mean(
            Statistics.of(
                solutions, s -> Statistics.mean(Statistics.of(Input.all(), s.response()::mean))));
    add(
        "Mean protein count",
        "about 100 to 200",
        count,
        Text.fixed(count, 0) + " over all genes; " + Text.fixed(reporter, 0) + " for the reporter",
        count >= 90 && count <= 210,
        "the mean over all genes is 90 to 210");
    double[] removed =
        Statistics.of(
            networks, n -> 100 - 100.0 * n.score().mergedSolutions() / n.solutions().size());
    add(
        "Merging removes",
        "at most about 10%",
        Statistics.max(removed),
        Text.range(removed, 0) + "%",
        within(removed, 0, 12.5),
        "no network loses over 12.5%");
    double bistable =
        Statistics.share(
            solutions.stream().filter(s -> s.network().loopSign() > 0).toList(),
            s -> s.response().bistableStates() > 0);
    add(
        "Bistable solutions, where possible",
        "13%",
        bistable,
        Text.percent(bistable),
        Math.abs(bistable / 0.13 - 1) <= 0.25,
        "9.75% to 16.25% of the positive loops' solutions are bistable");
  }

  private void onScores() {
    List<Network> repressors =
        Stream.of("A-A-B-C", "B-A-B-C", "C-A-B-C").map(Network::named).toList();
    List<NetworkAnalysis> found =
        networks.stream()
            .filter(n -> repressors.contains(n.network()) && !Double.isNaN(n.jackknife()))
            .toList();
    double nearest =
        Statistics.min(
            Statistics.of(
                found, n -> Math.abs(n.e() - 0.482) / StrictMath.hypot(n.jackknife(), 0.001)));
    add(
        "E of an all-repressor network",
        "0.482 ± 0.001",
        nearest,
        found.stream()
            .map(
                n ->
                    Text.fixed(n.e(), 3)
                        + " ± "
                        + Text.fixed(n.jackknife(), 3)
                        + " ("
                        + n.network()
                        + ")")
            .collect(Collectors.joining(", ")),
        nearest <= 2,
        "one of the three is within two combined standard errors of 0.482",
        tooFew(repressors));
    double[] e = Statistics.of(networks, NetworkAnalysis::e);
    add(
        "Every E within 5% of 0.5, read as relative",
        "yes",
        Statistics.min(e),
        Text.range(e, 3),
        within(e, 0.475, 0.525),
        "every E is 0.475 to 0.525");
    add(
        "Every E within 5% of 0.5, read as absolute",
        "yes",
        Statistics.min(e),
        Text.range(e, 3),
        within(e, 0.45, 0.55),
        "every E is 0.45 to 0.55");
    RankTests.Result sign = analysis.signTest();
    add(
        "Networks with E above 0.5",
        "2 of 24, p = 2e-5",
        sign.p(),
        Text.fixed(sign.statistic(), 0) + " of " + e.length + ", p = " + Text.brief(sign.p()),
        sign.p() < ALPHA,
        "the one-sided sign test has p below 0.05");
    double[] byRanks =
        networks.stream()
            .flatMap(n -> n.byDistance().entrySet().stream())
            .filter(entry -> entry.getKey() != FunctionDistance.SQUARED)
            .mapToDouble(Map.Entry::getValue)
            .filter(Double::isFinite)
            .toArray();
    double[] byDivergence = Statistics.of(networks, NetworkAnalysis::jensenShannon);
    add(
        "Other distances give E near 0.5",
        "yes",
        Statistics.min(byRanks),
        Text.range(byRanks, 3)
            + " between ranks; "
            + Text.range(byDivergence, 3)
            + " by Jensen–Shannon",
        within(byRanks, 0.45, 0.55) && within(byDivergence, 0.45, 0.55),
        "every E under the five other distances is 0.45 to 0.55");
  }

  private void onTests() {
    double[] p =
        Statistics.of(
            networks, n -> Math.min(analysis.permuted().p(n.e()), analysis.direct().p(n.e())));
    double bar = ALPHA / Network.all().size();
    String obstacle = tooFew(Network.all());
    if (obstacle.isEmpty() && analysis.permuted().p(Double.NEGATIVE_INFINITY) >= bar) {
      obstacle = "null_draws is too small for any p to reach 0.05 / 24";
    }
    add(
        "Every E inside both nulls",
        "smallest p 0.023",
        Statistics.min(p),
        "smallest p "
            + Text.brief(Statistics.min(p))
            + "; "
            + Arrays.stream(p).filter(value -> value < bar).count()
            + " of "
            + p.length
            + " outside",
        within(p, bar, 1),
        "no p against either pooled null is below 0.05 / 24",
        obstacle);
    Optional<TopologyTest> best =
        analysis.topology().stream()
            .filter(test -> !Double.isNaN(test.p()))
            .min(Comparator.comparingDouble(TopologyTest::p));
    double corrected = best.map(TopologyTest::bonferroni).orElse(Double.NaN);
    add(
        "No topological feature matters",
        "smallest p 0.04, corrected 0.33",
        corrected,
        best.map(
                test ->
                    "smallest p "
                        + Text.brief(test.p())
                        + " ("
                        + test.feature()
                        + "), corrected "
                        + Text.brief(corrected))
            .orElse(""),
        corrected >= ALPHA,
        "no corrected p of the ten is below 0.05");
  }

  private void onPaths() {
    List<StraightPath> paths = networks.stream().flatMap(n -> n.paths().stream()).toList();
    for (Coordinates line : Coordinates.values()) {
      double mean = Statistics.mean(Statistics.of(paths, path -> path.lowest(line)));
      double low = Statistics.share(paths, path -> path.lowest(line) < 1);
      add(
          "I₀ along straight paths in " + Cells.of(line) + " parameters",
          "about 2 on average, rarely below 1",
          mean,
          "mean "
              + Text.fixed(mean, 2)
              + " bits (networks "
              + Text.range(Statistics.of(networks, n -> n.lowestInformation(line).mean()), 2)
              + "); "
              + Text.percent(low)
              + " below 1",
          Math.abs(mean - 2) <= 0.2 && low < 0.05,
          "the mean is 1.8 to 2.2 bits, and under 5% of paths fall below 1");
    }
    Kendall dip = analysis.dipAgainstE();
    add(
        "I₀ is unrelated to E",
        "yes",
        dip.p(),
        "τ = " + Text.fixed(dip.tauB(), 2) + ", p = " + Text.brief(dip.p()),
        dip.p() >= ALPHA,
        "Kendall's test over networks has p of at least 0.05");
  }
}
