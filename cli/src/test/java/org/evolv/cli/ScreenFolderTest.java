package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A screen's folder, from the flags to the tables. */
class ScreenFolderTest {
  static final Path FEED_FORWARD = Path.of("../examples/patterns/feed-forward.toml");
  private static final List<String> FILES =
      List.of("screen.csv", "best.csv", "motifs.csv", "top.csv", "report.html", "run.toml");

  @TempDir Path folder;

  private Invocation screen(String flags, String out) {
    return Invocation.of("screen " + flags, FEED_FORWARD, "--out", folder.resolve(out));
  }

  private Table table(String name) {
    return Table.readOther(folder.resolve(name));
  }

  private void assertSameFiles(String one, String other) {
    for (String name : FILES) {
      assertThat(folder.resolve(one).resolve(name))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(name));
    }
  }

  @Test
  void shardsATornJournalAndAnExtensionGiveTheBytesOfOneGo() throws IOException {
    String top = " --top 1 --top-starts 3";
    screen("--starts 5 --threads 1" + top, "whole").succeeds();
    screen("--starts 2 --top 0", "parts").succeeds();
    screen("--starts 5 --shard 2/3", "parts").succeeds();
    assertThat(folder.resolve("parts/screen.csv")).doesNotExist();
    Folders.edit(
        folder.resolve("parts/journal/2-of-3.log"), text -> text.substring(0, text.length() - 9));
    screen("--shard 1/2 --threads 3", "parts").succeeds();
    assertThat(screen(top.strip(), "parts").succeeds().err()).contains("Resuming");
    assertSameFiles("whole", "parts");
    assertThat(screen(top.strip(), "parts").succeeds().err()).doesNotContain("Screened");
    assertSameFiles("whole", "parts");
    assertThat(Folders.kept(folder)).isEmpty();
  }

  @Test
  void aKilledScreenResumesToTheSameTable() throws Exception {
    Path journal = folder.resolve("killed/journal/1-of-1.log");
    Process process =
        Invocation.process(
                "screen --starts 40 --top 0 --threads 1",
                FEED_FORWARD,
                "--out",
                folder.resolve("killed"))
            .start();
    while (process.isAlive()
        && !(Files.exists(journal) && Files.readString(journal).contains("done"))) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    screen("--top 0", "killed").succeeds();
    screen("--starts 40 --top 0", "whole").succeeds();
    assertThat(folder.resolve("killed/best.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/best.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed 3", "--target NOR --or-gates Z --hill 3 --lambda 0.02"})
  void eachBestPointHasItsRowsValuesUnderEvaluate(String flags) throws IOException {
    screen("--starts 3 --top 8 --top-starts 1 " + flags, "s").succeeds();
    Table screen = table("s/screen.csv");
    assertThat(screen.rows()).hasSize(8);
    assertThat(Arrays.stream(screen.numbers("best_objective")).map(x -> -x).toArray()).isSorted();
    boolean aimed = flags.contains("NOR");
    assertThat(screen.columns().contains("best_fidelity")).isEqualTo(aimed);
    for (int k = 0; k < 8; k++) {
      Map<String, String> row = screen.rows().get(k);
      Map<String, String> found =
          Invocation.of(
                  "evaluate --guard",
                  folder.resolve("s/best.csv"),
                  "--config",
                  folder.resolve("s/run.toml"),
                  "--circuit",
                  folder.resolve("s/top/topology-" + row.get("number") + ".toml"))
              .rows()
              .get(k);
      assertThat(found.get("topology")).isEqualTo(row.get("topology"));
      Map<String, String> same =
          aimed
              ? Map.of("best_objective", "target_objective", "best_fidelity", "fidelity")
              : Map.of("best_objective", "guarded_objective", "best_information", "information");
      same.forEach(
          (ours, theirs) ->
              assertThat(Table.number(row, ours))
                  .isCloseTo(Table.number(found, theirs), within(1e-8)));
    }
  }

  /** All eight have three edges, so an effect is a plain difference of two means. */
  @Test
  void aMotifsEffectIsTheDifferenceThatItMakes() {
    screen("--starts 2 --top 0", "s").succeeds();
    Map<String, Predicate<String>> having =
        Map.of(
            "Y -| Z",
            topology -> topology.contains("Y -| Z"),
            "incoherent feed-forward loop",
            topology -> topology.chars().filter(letter -> letter == '|').count() % 2 == 1);
    having.forEach(
        (motif, has) -> {
          double[][] groups = new double[2][];
          Arrays.setAll(
              groups,
              side ->
                  table("s/screen.csv").rows().stream()
                      .filter(row -> has.test(row.get("topology")) == (side == 1))
                      .mapToDouble(row -> Table.number(row, "best_objective"))
                      .toArray());
          double squares = 0;
          for (double[] group : groups) {
            squares += Arrays.stream(group).map(x -> Math.pow(x - Statistics.mean(group), 2)).sum();
          }
          Table row = table("s/motifs.csv").where("motif", motif);
          assertThat(row.numbers("topologies")).containsExactly(4);
          assertThat(row.numbers("effect")[0])
              .isCloseTo(Statistics.mean(groups[1]) - Statistics.mean(groups[0]), within(1e-12));
          assertThat(row.numbers("effect_error")[0])
              .isCloseTo(Math.sqrt(squares / 6 * (0.25 + 0.25)), within(1e-9));
        });
  }

  @Test
  void onlyTopologiesWithEquallyManyEdgesAreCompared() throws IOException {
    Path pattern =
        Files.writeString(
            folder.resolve("p.toml"),
            "edges = ['A -| G', 'A ?| A', 'G ?> G']\nreporter = 'G'\ninducers = ['A']");
    Invocation.of("screen --starts 2 --top 0", pattern, "--out", folder.resolve("s")).succeeds();
    ToDoubleFunction<String> best =
        topology -> table("s/screen.csv").where("topology", topology).numbers("best_objective")[0];
    Table motifs = table("s/motifs.csv");
    assertThat(motifs.where("motif", "negative self-loop").numbers("effect")[0])
        .isCloseTo(
            best.applyAsDouble("A -| G, A -| A") - best.applyAsDouble("A -| G, G -> G"),
            within(1e-12));
    assertThat(motifs.where("motif", "any feedback loop").numbers("topologies")).containsExactly(3);
    assertThat(motifs.where("motif", "A -| G").rows().get(0)).containsEntry("effect", "");
  }

  @Test
  void slowTopologiesAreRecordedAndAHigherLimitTriesThemAgain() {
    String slow = "--starts 2 --top 1 --top-starts 1 --time-limit 1e-12";
    Invocation failed = screen(slow, "s");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("failed for 8 topologies", "exceeded the time limit");
    assertThat(table("s/screen.csv").rows())
        .allMatch(
            row -> row.get("failure").contains("time limit") && row.get("starts").equals("0"));
    assertThat(screen(slow, "s").err()).doesNotContain("Screened");
    screen("--top 0", "s").succeeds();
    screen("--starts 2 --top 0", "whole").succeeds();
    assertSameFiles("s", "whole");
  }

  @Test
  void itsRunFileRepeatsIt() {
    screen("--starts 2 --top 0 --bounds none --target XOR --hill 2.5 --or-gates all", "s")
        .succeeds();
    Path file = folder.resolve("s/run.toml");
    Invocation.of("screen --top 0", file, "--out", folder.resolve("again")).succeeds();
    assertSameFiles("s", "again");
  }

  @Test
  void aBoundOnAnOptionalEdgeHoldsWhereThatEdgeIs() throws IOException {
    Path pattern =
        Files.writeString(
            folder.resolve("p.toml"),
            "edges = ['A -| G', 'A ?| A']\nreporter = 'G'\ninducers = ['A']");
    Path settings = Files.writeString(folder.resolve("c.toml"), "[fixed]\nK_A_A = 77");
    Invocation.of(
            "screen --starts 2 --top-starts 2",
            pattern,
            "--config",
            settings,
            "--out",
            folder.resolve("s"))
        .succeeds();
    assertThat(table("s/best.csv").rows())
        .extracting(row -> row.get("K_A_A"))
        .containsExactlyInAnyOrder("77.0", "");
    assertThat(table("s/screen.csv").rows()).hasSize(2);
    for (Map<String, String> row : table("s/screen.csv").rows()) {
      Path stem = folder.resolve("s/top/topology-" + row.get("number"));
      Map<String, String> found =
          Invocation.of(
                  "evaluate",
                  Path.of(stem + ".csv"),
                  "--circuit",
                  Path.of(stem + ".toml"),
                  "--config",
                  stem.resolve("run.toml"))
              .rows()
              .get(0);
      assertThat(Table.number(found, "information"))
          .isCloseTo(Table.number(row, "best_information"), within(1e-8));
    }
  }

  @Test
  void aWholeRunThatFailsDoesNotCostTheReport() throws IOException {
    String flags = "--target AND --starts 2 --top 2 --top-starts 1";
    Files.writeString(
        Files.createDirectories(folder.resolve("s/top/topology-8")).resolve("run.toml"), "damaged");
    assertThat(screen(flags, "s").succeeds().err()).contains("whole run of topology-8 failed");
    assertThat(table("s/top.csv").rows())
        .extracting(row -> row.get("failure").contains("not valid TOML"))
        .containsExactly(true, false);
    assertThat(folder.resolve("s/report.html")).content(UTF_8).contains("topology-8 failed");
  }

  @Test
  void topologiesWithDifferentGenesComeWithAWarning() throws IOException {
    Path pattern =
        Files.writeString(
            folder.resolve("p.toml"),
            "edges = ['A -| G', 'G ?> X']\nreporter = 'G'\ninducers = ['A']");
    assertThat(
            Invocation.of("screen --starts 1 --top 0", pattern, "--out", folder.resolve("s"))
                .succeeds()
                .err())
        .contains("differ in their number of genes");
  }

  @Test
  void aFolderOfOtherWorkIsRefusedAndLeftAlone() throws IOException {
    screen("--starts 3 --top 0", "s").succeeds();
    Path own = folder.resolve("s");
    screen("--starts 2", "s").isRefused("holds 3 starts per topology, not 2");
    screen("--seed 2", "s").isRefused("seed = 1, not 2");
    screen("--bounds none", "s").isRefused("other bounds");
    screen("--or-gates Z", "s").isRefused("another pattern");
    Invocation.of("analyze", own).isRefused("holds a screen");
    Invocation.of("search --out", own).isRefused("holds a screen");
    Invocation.of("search --config", own.resolve("run.toml")).isRefused("is a screen's");
    Folders.fixture(2, folder.resolve("run"));
    screen("--top 0", "run").isRefused("is not a screen's");
    Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("best.csv"), "mine");
    screen("--top 0", "mine").isRefused("would be overwritten");
    Folders.edit(own.resolve("journal/1-of-1.log"), text -> text.replaceFirst("done", "gone"));
    screen("--top 0", "s").isRefused("line 2 is damaged");
  }

  @Test
  void aScreenOfFormat3OpensAndExtends() throws IOException {
    Path stored = Folders.fixture("format-3-screen", folder.resolve("s"));
    List<String> rows = Files.readAllLines(stored.resolve("screen.csv"));
    assertThat(screen("--target AND --top 0", "s").succeeds().err()).doesNotContain("Screened");
    assertThat(Files.readAllLines(stored.resolve("screen.csv"))).isEqualTo(rows);
    assertThat(screen("--target AND --top 0 --starts 3", "s").succeeds().err())
        .contains("Screened 8 starts");
  }
}
