package org.evolv.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.evolv.cli.paper.Evidence.Dips;
import org.evolv.cli.paper.Evidence.OfNetwork;
import org.evolv.cli.paper.Evidence.OfSolutions;
import org.evolv.cli.paper.Evidence.StrongestFeature;
import org.evolv.cli.table.Table;
import org.evolv.model.Network;
import org.evolv.results.Significance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The boundaries are those of the table of verdicts in docs/statistics.md. */
class ClaimsTest {
  private static final String RELATIVE = "Every E within 5% of 0.5, read as relative";
  private static final String ABSOLUTE = "Every E within 5% of 0.5, read as absolute";
  private static final String LOG = "I₀ along straight paths in log parameters";
  private static final String PLAIN = "I₀ along straight paths in plain parameters";
  private static final String REPRESSORS = "E of an all-repressor network";
  private static final String NULLS = "Every E inside both nulls";
  private static final String DISTANCES = "Other distances give E near 0.5";

  /**
   * A run in which every claim holds, until a test moves a quantity. Those of a network are moved
   * in a single one, so a rule on every network must notice one stray.
   */
  private static final class Run {
    int solutions = 400;
    int merged = 380;
    double e = 0.482;
    double byRanks = 0.5;
    double jensenShannon = 0.5;
    double nullP = 0.5;
    double repressilatorE = 0.482;
    double lowBits = 2.1;
    double highBits = 2.7;
    double meanCount = 150;
    double bistable = 0.13;
    double leastNullP = 1e-4;
    double signP = 1e-3;
    double correctedP = 0.3;
    double logMean = 2;
    double logBelowOne = 0;
    double plainMean = 2;
    double plainBelowOne = 0;
    double dipP = 0.5;

    /** Of the three all-repressor networks only the repressilator is near 0.482. */
    private OfNetwork network(Network network) {
      if (network.name().equals("B+A-B+C")) {
        return new OfNetwork(
            network,
            solutions,
            merged,
            e,
            0.0024,
            List.of(0.5, byRanks, 0.5, 0.5),
            jensenShannon,
            nullP);
      }
      double score = network.name().equals("C-A-B-C") ? repressilatorE : 0.5;
      return new OfNetwork(network, 400, 380, score, 0.0024, List.of(0.5, 0.5, 0.5, 0.5), 0.5, 0.5);
    }

    /** What no rule should judge is far outside every rule's range. */
    List<Claim> claims() {
      return Claims.of(
          new Evidence(
              Network.all().stream().map(this::network).toList(),
              new OfSolutions(lowBits, highBits, 3, meanCount, 1000, bistable),
              leastNullP,
              new Significance(2, signP),
              new StrongestFeature("loop length", correctedP / 10, correctedP),
              new Dips(logMean, logBelowOne, List.of(1.0, 3.0)),
              new Dips(plainMean, plainBelowOne, List.of(1.0, 3.0)),
              new Significance(-0.1, dipP)));
    }

    Claim claim(String name) {
      return claims().stream().filter(c -> c.claim().equals(name)).findFirst().orElseThrow();
    }
  }

  private static Run run(Consumer<Run> change) {
    Run run = new Run();
    change.accept(run);
    return run;
  }

  private static Arguments boundary(
      String claim, double holds, double fails, ObjDoubleConsumer<Run> move) {
    return arguments(claim, holds, fails, move);
  }

  static Stream<Arguments> boundaries() {
    return Stream.of(
        boundary("Solutions a network", 200, 199, (r, x) -> r.merged = (int) x),
        boundary("Solutions a network", 500, 501, (r, x) -> r.solutions = 9 + (r.merged = (int) x)),
        boundary("Information of solutions", 1.92, 1.919, (r, x) -> r.lowBits = x),
        boundary("Information of solutions", 2.88, 2.881, (r, x) -> r.highBits = x),
        boundary("Mean protein count", 90, 89.9, (r, x) -> r.meanCount = x),
        boundary("Mean protein count", 210, 210.1, (r, x) -> r.meanCount = x),
        boundary("Merging removes", 350, 349, (r, x) -> r.merged = (int) x),
        boundary("Bistable solutions, where possible", 0.0975, 0.0974, (r, x) -> r.bistable = x),
        boundary("Bistable solutions, where possible", 0.1625, 0.1626, (r, x) -> r.bistable = x),
        // Errors of 0.0024 and 0.001 combine to 0.0026.
        boundary(REPRESSORS, 0.4871, 0.4873, (r, x) -> r.repressilatorE = x),
        boundary(REPRESSORS, 0.4769, 0.4767, (r, x) -> r.repressilatorE = x),
        boundary(RELATIVE, 0.475, 0.4749, (r, x) -> r.e = x),
        boundary(RELATIVE, 0.525, 0.5251, (r, x) -> r.e = x),
        boundary(ABSOLUTE, 0.45, 0.4499, (r, x) -> r.e = x),
        boundary(ABSOLUTE, 0.55, 0.5501, (r, x) -> r.e = x),
        boundary("Networks with E above 0.5", 0.0499, 0.05, (r, x) -> r.signP = x),
        boundary(DISTANCES, 0.45, 0.4499, (r, x) -> r.byRanks = x),
        boundary(DISTANCES, 0.55, 0.5501, (r, x) -> r.byRanks = x),
        boundary(DISTANCES, 0.45, 0.4499, (r, x) -> r.jensenShannon = x),
        boundary(DISTANCES, 0.55, 0.5501, (r, x) -> r.jensenShannon = x),
        boundary(NULLS, 0.00209, 0.00208, (r, x) -> r.nullP = x),
        boundary("No topological feature matters", 0.05, 0.0499, (r, x) -> r.correctedP = x),
        boundary(LOG, 1.8, 1.799, (r, x) -> r.logMean = x),
        boundary(LOG, 2.2, 2.201, (r, x) -> r.logMean = x),
        boundary(LOG, 0.0499, 0.05, (r, x) -> r.logBelowOne = x),
        boundary(PLAIN, 1.8, 1.799, (r, x) -> r.plainMean = x),
        boundary(PLAIN, 2.2, 2.201, (r, x) -> r.plainMean = x),
        boundary(PLAIN, 0.0499, 0.05, (r, x) -> r.plainBelowOne = x),
        boundary("I₀ is unrelated to E", 0.05, 0.0499, (r, x) -> r.dipP = x));
  }

  @ParameterizedTest(name = "{0} holds at {1} and not at {2}")
  @MethodSource("boundaries")
  void aVerdictTurnsAtItsBoundary(
      String claim, double holds, double fails, ObjDoubleConsumer<Run> move) {
    assertThat(run(r -> move.accept(r, holds)).claim(claim).verdict()).isEqualTo("holds");
    assertThat(run(r -> move.accept(r, fails)).claim(claim).verdict()).isEqualTo("does not hold");
  }

  @Test
  void theRowsAreTheReleasedOnesAndEachHasABoundaryHere() {
    List<Claim> claims = new Run().claims();
    assertThat(claims.stream().map(c -> List.of(c.claim(), c.paper(), c.rule())))
        .containsExactlyElementsOf(
            Table.read(Path.of("src/test/resources/format-1/claims.csv")).rows().stream()
                .map(
                    row ->
                        Stream.of("claim", "paper", "rule").map(c -> Table.text(row, c)).toList())
                .toList());
    assertThat(boundaries().map(boundary -> (String) boundary.get()[0]))
        .hasSameElementsAs(claims.stream().map(Claim::claim).toList());
  }

  @Test
  void aNetworkWithUnder30MergedSolutionsWithholdsEveryVerdictThatNeedsIt() {
    assertThat(run(r -> r.merged = 30).claims()).noneMatch(c -> c.verdict().isEmpty());
    Run small = run(r -> r.merged = 29);
    assertThat(small.claims())
        .filteredOn(c -> !c.verdict().isEmpty())
        .extracting(Claim::claim)
        .containsExactly(REPRESSORS);
    assertThat(small.claim(NULLS).reason()).contains("needs 24 networks", "this run has 23");
  }

  @Test
  void nullsTooSmallToRejectGiveNoVerdict() {
    assertThat(run(r -> r.leastNullP = 0.00208).claim(NULLS).verdict()).isEqualTo("holds");
    Claim unjudged = run(r -> r.leastNullP = 0.00209).claim(NULLS);
    assertThat(unjudged.verdict()).isEmpty();
    assertThat(unjudged.reason()).contains("null_draws");
  }

  private static String count(Consumer<Run> change) {
    return ClaimCount.of(run(change).claims()).sentence();
  }

  @Test
  void aClaimWithTwoReadingsCountsOnce() {
    String of = "Of the paper's 13 claims, ";
    assertThat(count(r -> {})).isEqualTo(of + "13 hold here and 0 do not.");
    assertThat(count(r -> r.e = 0.44)).isEqualTo(of + "12 hold here and 1 does not.");
    assertThat(count(r -> r.e = 0.46))
        .isEqualTo(of + "12 hold here and 0 do not; 1 depends on the reading.");
    assertThat(count(r -> r.plainMean = Double.NaN))
        .isEqualTo(of + "12 hold here and 0 do not; this run cannot judge the other 1.");
    assertThat(count(r -> r.merged = 29))
        .isEqualTo(of + "1 holds here and 0 do not; this run cannot judge the other 12.");
  }
}
