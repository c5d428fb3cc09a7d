package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--starts 5",
        "--starts 1",
        "--starts 40 --networks C-A-B-C",
        "--starts 3 --lambda 100"
      })
  void aSmallRunGivesReasonsAndNeitherNanNorVerdicts(String flags) throws IOException {
    Invocation.of("reproduce --out", folder, flags).succeeds();
    Invocation.of("analyze --best-paths 0", folder).succeeds();
    assertThat(Table.read(folder.resolve("claims.csv")).rows())
        .hasSize(15)
        .allSatisfy(
            claim -> {
              assertThat(claim.get("verdict")).isEmpty();
              assertThat(claim.get("reason")).isNotEmpty();
            });
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file).replaceAll("(?s)<script>.*", ""))
            .as("%s", file)
            .doesNotContain("NaN", "Infinity", "null<");
      }
    }
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("id=\"gaps\"", "too small to judge");
  }

  @Test
  void verdictsFollowTheirRulesAndThreadsChangeNoByte() throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("quick.toml"),
            "starts = 70\nbudget = 60\nthreshold = 0\npath_solutions = 4\nnull_draws = 100");
    Path run = folder.resolve("run");
    List<Map<String, String>> ranking =
        Invocation.of("reproduce --threads 2 --config", settings, "--out", run).rows();
    assertThat(ranking)
        .hasSize(24)
        .isSortedAccordingTo(Comparator.comparingDouble(row -> -Table.number(row, "E")));
    Table claims = Table.read(run.resolve("claims.csv"));
    Function<String, String> verdict =
        claim -> claims.where("claim", claim).rows().get(0).get("verdict");
    assertThat(verdict.apply("Solutions a network")).isEqualTo("does not hold");
    assertThat(verdict.apply("Information of solutions")).isEqualTo("does not hold");
    double[] e = Table.read(run.resolve("networks.csv")).numbers("E");
    assertThat(verdict.apply("Every E within 5% of 0.5, read as absolute"))
        .isEqualTo(
            Arrays.stream(e).allMatch(x -> Math.abs(x - 0.5) <= 0.05) ? "holds" : "does not hold");
    assertThat(claims.rows()).anyMatch(claim -> claim.get("verdict").equals("holds"));
    String page = Files.readString(run.resolve("report.html"));
    assertThat(page).contains("13 claims, ", "Solutions per network", "All 276 pairs");
    assertThat(Pattern.compile("<b>Figure (\\d+)\\.").matcher(page).results())
        .extracting(found -> found.group(1))
        .containsExactly("1", "2", "3", "4", "5");
    assertThat(run.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder(
            "ranking.svg", "solutions.svg", "paths.svg", "starts.svg", "stages.svg");
    Files.delete(run.resolve("report.html"));
    Invocation.of("analyze --threads 1 --scalar", run).succeeds();
    assertThat(Files.readString(run.resolve("report.html"))).isEqualTo(page);
  }

  @Test
  void optionalAnalysesJoinTheReportAndStay() throws IOException {
    Invocation.of("search --networks C-A-B-C --starts 8 --out", folder).succeeds();
    Invocation.of("analyze --exact 2 --events 2e7", folder).succeeds();
    Invocation.of("analyze --best-paths 3", folder).succeeds();
    assertThat(Table.read(folder.resolve("exact.csv")).rows()).hasSize(2);
    assertThat(Table.read(folder.resolve("best_paths.csv")).rows()).hasSize(3);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<h2>Exact noise</h2>", "<h2>Best paths</h2>");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void compareSetsRunsSideBySideAndAFoldersNameStaysText() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("=<img src=x>");
    String reproduce = "reproduce --networks A-A-B-C,B-A-B-C,C-A-B-C --starts 14 --out";
    Invocation.of(reproduce, first).succeeds();
    Invocation.of(reproduce, second, "--seed 2").succeeds();
    double[] x = Table.read(first.resolve("networks.csv")).numbers("E");
    double[] y = Table.read(second.resolve("networks.csv")).numbers("E");
    double tau = 0;
    double shift = 0;
    for (int i = 0; i < 3; i++) {
      tau += Math.signum((x[i] - x[(i + 1) % 3]) * (y[i] - y[(i + 1) % 3])) / 3;
      shift += (y[i] - x[i]) / 3;
    }
    Path out = first.resolve("comparison");
    assertThat(
            Invocation.of("compare", first, second, "--out", out).rows().stream()
                .mapToDouble(row -> Table.number(row, "E_first"))
                .toArray())
        .containsExactly(x);
    Map<String, String> agreement = Table.read(out.resolve("agreement.csv")).rows().get(0);
    assertThat(agreement).containsEntry("second", "'=<img src=x>");
    assertThat(Table.number(agreement, "tau")).isCloseTo(tau, within(1e-12));
    assertThat(Table.number(agreement, "mean_shift")).isCloseTo(shift, within(1e-12));
    Invocation.of("analyze", first).succeeds();
    for (Path page : List.of(out.resolve("comparison.html"), first.resolve("report.html"))) {
      assertThat(page).content().contains("&lt;img").doesNotContain("<img");
    }
  }
}
