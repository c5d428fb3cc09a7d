package org.evolv.cli.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.paper.Evidence.OfNetwork;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Text;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Significance;

/**
 * The rules that judge the paper's claims. Where the paper says "about", a range gets a tenth of
 * slack and a share a quarter. A test rejects at 5%.
 */
public final class Claims {
  static final int ENOUGH = NetworkAnalysis.ENOUGH_MERGED;

  public static final double ALPHA = 0.05;

  private static final List<Network> ALL_REPRESSORS =
      Stream.of("A-A-B-C", "B-A-B-C", "C-A-B-C").map(Network::named).toList();

  /** A reading of a claim in words: its name, the paper's value, and when it holds. */
  private record Rule(String statement, String reading, String paper, String condition) {
    Rule(String statement, String paper, String condition) {
      this(statement, "", paper, condition);
    }
  }

  private final Evidence findings;
  private final List<OfNetwork> networks;

  private Claims(Evidence findings) {
    this.findings = findings;
    networks = findings.networks();
  }

  /**
   * Returns whether a run is of the networks that the claims are about, and seeks information as
   * the paper does.
   */
  public static boolean applyTo(Settings settings) {
    return Catalog.of(settings).isPapers() && settings.get(Setting.TARGET).isNone();
  }

  /** Returns every reading of every claim. Programs rely on their names and order. */
  public static List<Claim> of(Evidence findings) {
    Claims judge = new Claims(findings);
    return List.of(
        judge.solutionCount(),
        judge.information(),
        judge.proteinCount(),
        judge.merging(),
        judge.bistability(),
        judge.allRepressors(),
        judge.nearHalf("relative", 0.475, 0.525),
        judge.nearHalf("absolute", 0.45, 0.55),
        judge.aboveHalf(),
        judge.otherDistances(),
        judge.insideNulls(),
        judge.topology(),
        judge.straightPaths("log", findings.logDips()),
        judge.straightPaths("plain", findings.plainDips()),
        judge.dipAgainstE());
  }

  /** Returns why these networks allow no verdict, or the empty string. */
  private String tooFew(List<Network> needed) {
    long usable =
        networks.stream().filter(n -> needed.contains(n.network()) && n.merged() >= ENOUGH).count();
    return usable == needed.size()
        ? ""
        : "it needs %s networks with at least %s merged solutions each; this run has %s"
            .formatted(needed.size(), ENOUGH, usable);
  }

  private Claim judged(Rule rule, double value, String here, boolean holds) {
    return judged(rule, value, here, holds, tooFew(Network.all()));
  }

  /** A claim whose deciding value is NaN gets neither a value nor a verdict. */
  private static Claim judged(
      Rule rule, double value, String here, boolean holds, String obstacle) {
    String reason =
        obstacle.isEmpty() && Double.isNaN(value)
            ? "the settings ask for no draws or no paths"
            : obstacle;
    return new Claim(
        rule.statement(),
        rule.reading(),
        rule.paper(),
        Double.isNaN(value) ? "" : here,
        !reason.isEmpty() ? "" : holds ? Claim.HOLDS : Claim.FAILS,
        rule.condition(),
        reason);
  }

  private static boolean within(double low, double high, double... values) {
    return Statistics.min(values) >= low && Statistics.max(values) <= high;
  }

  private Claim solutionCount() {
    double[] merged = Statistics.of(networks, OfNetwork::merged);
    double[] before = Statistics.of(networks, OfNetwork::solutions);
    return judged(
        new Rule("Solutions a network", "200 to 500", "every network has 200 to 500 after merging"),
        Statistics.min(merged),
        Text.range(merged, 0) + " after merging; " + Text.range(before, 0) + " before",
        within(200, 500, merged));
  }

  private Claim information() {
    Evidence.OfSolutions all = findings.solutions();
    double[] middle = {all.lowBits(), all.highBits()};
    return judged(
        new Rule(
            "Information of solutions",
            "about 2 to 2.8 bits",
            "the middle 90% lie within 1.92 to 2.88 bits"),
        all.lowBits(),
        Text.range(middle, 2) + " bits (5% to 95%); highest " + Text.fixed(all.highestBits(), 2),
        within(1.92, 2.88, middle));
  }

  private Claim proteinCount() {
    Evidence.OfSolutions all = findings.solutions();
    return judged(
        new Rule("Mean protein count", "about 100 to 200", "the mean over all genes is 90 to 210"),
        all.meanCount(),
        "%s over all genes; %s for the reporter"
            .formatted(Text.fixed(all.meanCount(), 0), Text.fixed(all.reporterCount(), 0)),
        within(90, 210, all.meanCount()));
  }

  private Claim merging() {
    double[] removed = Statistics.of(networks, n -> 100 - 100.0 * n.merged() / n.solutions());
    return judged(
        new Rule("Merging removes", "at most about 10%", "no network loses over 12.5%"),
        Statistics.max(removed),
        Text.range(removed, 0) + "%",
        Statistics.max(removed) <= 12.5);
  }

  private Claim bistability() {
    double share = findings.solutions().bistable();
    return judged(
        new Rule(
            "Bistable solutions, where possible",
            "13%",
            "9.75% to 16.25% of the positive loops' solutions are bistable"),
        share,
        Text.percent(share),
        within(0.0975, 0.1625, share));
  }

  private Claim allRepressors() {
    List<OfNetwork> found =
        networks.stream()
            .filter(n -> ALL_REPRESSORS.contains(n.network()) && !Double.isNaN(n.error()))
            .toList();
    double nearest =
        Statistics.min(
            Statistics.of(
                found, n -> Math.abs(n.e() - 0.482) / StrictMath.hypot(n.error(), 0.001)));
    return judged(
        new Rule(
            "E of an all-repressor network",
            "0.482 ± 0.001",
            "one of the three is within two combined standard errors of 0.482"),
        nearest,
        found.stream()
            .map(
                n ->
                    "%s ± %s (%s)"
                        .formatted(Text.fixed(n.e(), 3), Text.fixed(n.error(), 3), n.network()))
            .collect(Collectors.joining(", ")),
        nearest <= 2,
        tooFew(ALL_REPRESSORS));
  }

  private Claim nearHalf(String reading, double low, double high) {
    double[] e = Statistics.of(networks, OfNetwork::e);
    return judged(
        new Rule(
            "Every E within 5% of 0.5",
            ", read as " + reading, "yes", "every E is " + low + " to " + high),
        Statistics.min(e),
        Text.range(e, 3),
        within(low, high, e));
  }

  private Claim aboveHalf() {
    Significance sign = findings.sign();
    int scored = Statistics.of(networks, OfNetwork::e).length;
    return judged(
        new Rule(
            "Networks with E above 0.5",
            "2 of 24, p = 2e-5",
            "the one-sided sign test has p below 0.05"),
        sign.p(),
        Text.fixed(sign.statistic(), 0) + " of " + scored + ", p = " + Text.brief(sign.p()),
        sign.p() < ALPHA);
  }

  private Claim otherDistances() {
    double[] byRanks =
        Statistics.of(networks.stream().flatMap(n -> n.byRanks().stream()).toList(), e -> e);
    double[] byDivergence = Statistics.of(networks, OfNetwork::jensenShannon);
    return judged(
        new Rule(
            "Other distances give E near 0.5",
            "yes",
            "every E under the five other distances is 0.45 to 0.55"),
        Statistics.min(byRanks),
        "%s between ranks; %s by Jensen–Shannon"
            .formatted(Text.range(byRanks, 3), Text.range(byDivergence, 3)),
        within(0.45, 0.55, byRanks) && within(0.45, 0.55, byDivergence));
  }

  private Claim insideNulls() {
    double[] p = Statistics.of(networks, OfNetwork::nullP);
    double bar = ALPHA / Network.all().size();
    long outside = Arrays.stream(p).filter(value -> value < bar).count();
    String obstacle = tooFew(Network.all());
    if (obstacle.isEmpty() && findings.leastNullP() >= bar) {
      obstacle = "null_draws is too small for any p to reach 0.05 / 24";
    }
    return judged(
        new Rule(
            "Every E inside both nulls",
            "smallest p 0.023",
            "no p against either pooled null is below 0.05 / 24"),
        Statistics.min(p),
        "smallest p %s; %s of %s outside"
            .formatted(Text.brief(Statistics.min(p)), outside, p.length),
        outside == 0,
        obstacle);
  }

  private Claim topology() {
    Evidence.StrongestFeature feature = findings.feature();
    return judged(
        new Rule(
            "No topological feature matters",
            "smallest p 0.04, corrected 0.33",
            "no corrected p of the ten is below 0.05"),
        feature.corrected(),
        "smallest p %s (%s), corrected %s"
            .formatted(Text.brief(feature.p()), feature.name(), Text.brief(feature.corrected())),
        feature.corrected() >= ALPHA);
  }

  private Claim straightPaths(String reading, Evidence.Dips dips) {
    return judged(
        new Rule(
            "I₀ along straight paths",
            " in " + reading + " parameters",
            "about 2 on average, rarely below 1",
            "the mean is 1.8 to 2.2 bits, and under 5% of paths fall below 1"),
        dips.mean(),
        "mean %s bits (networks %s); %s below 1"
            .formatted(
                Text.fixed(dips.mean(), 2),
                Text.range(Statistics.of(dips.networkMeans(), mean -> mean), 2),
                Text.percent(dips.shareBelowOneBit())),
        within(1.8, 2.2, dips.mean()) && dips.shareBelowOneBit() < 0.05);
  }

  private Claim dipAgainstE() {
    Significance test = findings.dipAgainstE();
    return judged(
        new Rule(
            "I₀ is unrelated to E", "yes", "Kendall's test over networks has p of at least 0.05"),
        test.p(),
        "τ = " + Text.fixed(test.statistic(), 2) + ", p = " + Text.brief(test.p()),
        test.p() >= ALPHA);
  }
}
