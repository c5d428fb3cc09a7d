package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The values beside the claims of a small run, against those worked out from its other tables. */
class ReportedValuesTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-\\d+)?");

  @TempDir static Path run;
  private static Table networks;
  private static Table solutions;

  @BeforeAll
  static void reproduce(@TempDir Path folder) throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("quick.toml"),
            "starts = 24\nbudget = 1000\nthreshold = 1\npath_solutions = 5\nnull_draws = 100");
    Invocation.of("reproduce --config", settings, "--out", run).succeeds();
    networks = Table.read(run.resolve("networks.csv"));
    solutions = Table.read(run.resolve("solutions.csv"));
  }

  private static String here(String claim) {
    return Table.text(
        Table.read(run.resolve("claims.csv")).where("claim", claim).rows().get(0), "here");
  }

  private static List<BigDecimal> numbers(String text) {
    return NUMBER.matcher(text).results().map(number -> new BigDecimal(number.group())).toList();
  }

  /** Each number in the claim's cell must be the expected one, rounded as it is shown. */
  private static void assertShows(String claim, double... expected) {
    String here = here(claim);
    List<BigDecimal> shown = numbers(here);
    assertThat(shown).as(here).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(shown.get(i).doubleValue())
          .as(here)
          .isCloseTo(expected[i], within(0.501 * shown.get(i).ulp().doubleValue()));
    }
  }

  private static DoubleSummaryStatistics over(Table table, String... columns) {
    return Stream.of(columns)
        .flatMapToDouble(c -> Arrays.stream(table.numbers(c)))
        .summaryStatistics();
  }

  private static DoubleSummaryStatistics overNetworks(ToDoubleFunction<Map<String, String>> value) {
    return networks.rows().stream().mapToDouble(value).summaryStatistics();
  }

  private static double cell(String network, String column) {
    return networks.where("network", network).numbers(column)[0];
  }

  private static List<Map<String, String>> bistable() {
    return solutions.rows().stream().filter(s -> Table.number(s, "bistable_states") > 0).toList();
  }

  @Test
  void countsAreThoseBeforeAndAfterMerging() {
    var merged = over(networks, "merged_solutions");
    var found = over(networks, "solutions");
    assertShows(
        "Solutions a network", merged.getMin(), merged.getMax(), found.getMin(), found.getMax());
    var kept =
        overNetworks(n -> Table.number(n, "merged_solutions") / Table.number(n, "solutions"));
    assertShows("Merging removes", 100 * (1 - kept.getMax()), 100 * (1 - kept.getMin()));
    assertThat(run.resolve("report.html"))
        .content()
        .contains(
            "Merging leaves " + (long) merged.getSum() + " of " + solutions.rows().size() + " ");
  }

  @Test
  void informationAndCopiesAreOverAllSolutions() {
    double[] bits = Arrays.stream(solutions.numbers("information")).sorted().toArray();
    int last = bits.length - 1;
    assertShows(
        "Information of solutions",
        bits[Math.round(0.05f * last)],
        bits[Math.round(0.95f * last)],
        5,
        95,
        bits[last]);
    String[] means = IntStream.rangeClosed(1, 8).mapToObj(i -> "mean_" + i).toArray(String[]::new);
    assertShows(
        "Mean protein count",
        over(solutions, "mean_count").getAverage(),
        over(solutions, means).getAverage());
  }

  @Test
  void theBistableShareIsOfPositiveLoops() throws IOException {
    double possible =
        Invocation.of("networks").rows().stream()
            .filter(n -> Table.number(n, "loop_sign") > 0)
            .mapToDouble(n -> cell(Table.text(n, "network"), "solutions"))
            .sum();
    assertThat(bistable()).isNotEmpty();
    assertShows("Bistable solutions, where possible", 100 * bistable().size() / possible);
  }

  @Test
  void theReportCountsTheBistableSolutionsOnFolds(@TempDir Path folder) {
    Invocation.of("reproduce --networks A+A+B+C,B+A+B-C --starts 60 --out", folder).succeeds();
    Table all = Table.read(folder.resolve("solutions.csv"));
    int bistable = all.rows().size() - all.where("bistable_states", "0").rows().size();
    Table folds = all.where("on_fold", "true");
    int both = folds.rows().size() - folds.where("bistable_states", "0").rows().size();
    assertThat(both).isBetween(1, bistable - 1);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("That includes " + both + " of the " + bistable + " bistable solutions");
  }

  @Test
  void scoresAreThoseOfTheMergedSolutions() {
    var e = over(networks, "E");
    assertShows("Every E within 5% of 0.5, read as relative", e.getMin(), e.getMax());
    assertShows("Every E within 5% of 0.5, read as absolute", e.getMin(), e.getMax());
    assertShows(
        "E of an all-repressor network",
        Stream.of("A-A-B-C", "B-A-B-C", "C-A-B-C")
            .flatMap(name -> Stream.of(cell(name, "E"), cell(name, "E_error")))
            .mapToDouble(x -> x)
            .toArray());
    var ranks = over(networks, "E_kendall", "E_footrule", "E_hamming", "E_cayley");
    var divergence = over(networks, "E_jensen_shannon");
    assertShows(
        "Other distances give E near 0.5",
        ranks.getMin(),
        ranks.getMax(),
        divergence.getMin(),
        divergence.getMax());
  }

  @Test
  void testsAreTheSignTestThePooledNullsAndTheStrongestFeature() {
    int above = (int) Arrays.stream(networks.numbers("E")).filter(e -> e > 0.5).count();
    assertShows(
        "Networks with E above 0.5",
        above,
        24,
        BinomialDistribution.of(24, 0.5).cumulativeProbability(above));
    ToDoubleFunction<Map<String, String>> p =
        n -> Math.min(Table.number(n, "p_permuted"), Table.number(n, "p_direct"));
    double outside = overNetworks(n -> p.applyAsDouble(n) < 0.05 / 24 ? 1 : 0).getSum();
    assertShows("Every E inside both nulls", overNetworks(p).getMin(), outside, 24);
    Map<String, String> best =
        Table.read(run.resolve("topology.csv")).rows().stream()
            .min(Comparator.comparingDouble(test -> Table.number(test, "p")))
            .orElseThrow();
    String topology = "No topological feature matters";
    assertShows(topology, Table.number(best, "p"), Table.number(best, "p_bonferroni"));
    assertThat(here(topology)).contains("(" + best.get("feature") + ")");
  }

  /** Every network has as many paths, so a mean over paths is a mean over networks. */
  @Test
  void eachKindOfPathHasItsOwnDips() {
    Map.of("log", "I0_", "plain", "I0_linear_")
        .forEach(
            (kind, prefix) -> {
              var means = over(networks, prefix + "mean");
              assertShows(
                  "I₀ along straight paths in " + kind + " parameters",
                  means.getAverage(),
                  means.getMin(),
                  means.getMax(),
                  100 * over(networks, prefix + "below_1").getAverage(),
                  1);
            });
  }

  /** For 24 values the normal approximation is within 0.02 of the exact p. */
  @Test
  void dipsInLogParametersAreCorrelatedWithE() {
    double[] e = networks.numbers("E");
    double[] dip = networks.numbers("I0_mean");
    double count = 0;
    double untied = 0;
    for (int i = 0; i < 24; i++) {
      for (int j = 0; j < i; j++) {
        count += Math.signum((e[i] - e[j]) * (dip[i] - dip[j]));
        untied += Math.abs(Math.signum(e[i] - e[j]));
      }
    }
    NormalDistribution chance = NormalDistribution.of(0, Math.sqrt(24 * 23 * 53 / 18.0));
    List<BigDecimal> shown = numbers(here("I₀ is unrelated to E"));
    assertThat(shown.get(0).doubleValue())
        .isCloseTo(count / Math.sqrt(untied * 276), within(0.00501));
    assertThat(shown.get(1).doubleValue())
        .isCloseTo(2 * chance.survivalProbability(Math.abs(count)), within(0.03));
  }
}
