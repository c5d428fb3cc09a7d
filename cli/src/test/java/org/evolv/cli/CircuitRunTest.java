package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evolv.cli.CircuitAnswersTest.TOGGLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbml.jsbml.Species;

/** Run folders of users' own circuits. */
class CircuitRunTest {
  private static final Path LOOP = CircuitAnswersTest.CIRCUITS.resolve("incoherent-ffl.toml");

  @TempDir Path folder;

  private Invocation run(String command, String out, Object... more) throws IOException {
    Path small =
        Files.writeString(
            folder.resolve("small.toml"),
            "null_draws = 20\nsubsample_draws = 5\npath_solutions = 3\n");
    return Invocation.of(
        Stream.concat(
                Stream.of(command, "--scalar --config", small, "--out", folder.resolve(out)),
                Arrays.stream(more))
            .toArray());
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void shardsAnExtensionAndTheRunsOwnSettingsAllGiveTheSameBytes() throws IOException {
    run("search --starts 8", "whole", "--circuit", TOGGLE, "--circuit", LOOP).succeeds();
    run("search --starts 3", "parts", "--circuit", TOGGLE, "--circuit", LOOP).succeeds();
    run("search --starts 8 --shard 2/2", "parts", "--circuit", TOGGLE, "--circuit", LOOP)
        .succeeds();
    Invocation.of(
            "search --shard 1/2 --config",
            folder.resolve("parts/run.toml"),
            "--out",
            folder.resolve("parts"))
        .succeeds();
    Invocation.of("analyze", folder.resolve("parts")).succeeds();
    assertThat(text("parts/solutions.csv")).isEqualTo(text("whole/solutions.csv"));
    Table solutions = Table.readOther(folder.resolve("whole/solutions.csv"));
    assertThat(solutions.where("network", "toggle").rows())
        .isNotEmpty()
        .allMatch(row -> row.get("a_X").isEmpty() && !row.get("a_GFP").isEmpty());
    assertThat(
            Invocation.of("networks --circuit", folder.resolve("whole/circuits/toggle.toml"))
                .rows())
        .isEqualTo(Invocation.of("networks --circuit", TOGGLE).rows());
    assertThat(Folders.kept(folder)).isEmpty();
  }

  @Test
  void aSearchBeginsBySayingWhatItRead() throws IOException {
    Path file = Files.writeString(folder.resolve("fork.sif"), "A 1 B\nA -1 C D\n");
    assertThat(
            run("search --starts 1 --reporter C --inducers A", "run", "--circuit", file)
                .succeeds()
                .err()
                .lines())
        .first()
        .isEqualTo("Read fork: 4 genes, 1 activation and 2 repressions.");
  }

  @Test
  void aFolderRefusesAnotherCircuitOrBudget() throws IOException {
    run("search --starts 1", "run", "--circuit", TOGGLE).succeeds();
    run("search --starts 1 --hill 3", "run", "--circuit", TOGGLE)
        .isRefused("toggle with other edges, exponents");
    run("search --starts 1", "run").isRefused("holds a run of toggle");
    run("search --starts 1 --threshold 2", "run", "--circuit", TOGGLE)
        .isRefused("threshold = each circuit's default");
    Folders.edit(
        folder.resolve("run/run.toml"), toml -> toml.replace("seed = ", "budget = 3000\nseed = "));
    Invocation.of("analyze", folder.resolve("run")).isRefused("other settings");
  }

  @Test
  void theReportRanksTheCircuitsAndTakesInTheAuditThePathsTheModelsAndAComparison()
      throws IOException {
    Path run = folder.resolve("run");
    assertThat(run("reproduce --no-confirm", "run", "--circuit", TOGGLE, "--circuit", LOOP).rows())
        .extracting(row -> row.get("rank"))
        .containsExactly("1", "2");
    run("reproduce --starts 12 --seed 2", "other", "--circuit", TOGGLE).succeeds();
    assertThat(
            Invocation.of(
                    "compare", run, folder.resolve("other"), "--out", run.resolve("comparison"))
                .rows())
        .hasSize(2);
    Invocation.of(
            "export",
            run.resolve("solutions.csv"),
            "--config",
            run.resolve("run.toml"),
            "--out",
            run.resolve("models"))
        .succeeds();
    assertThat(
            Invocation.of("analyze --no-confirm --exact 1 --events 1e6 --best-paths 1", run)
                .succeeds()
                .err())
        .doesNotContain("warning");
    String report = text("run/report.html");
    assertThat(report)
        .contains(
            "Which differences are significant",
            "Exact noise",
            "Best paths",
            "Other runs",
            "SBML models",
            "limit cycle")
        .doesNotContain("The paper's claims");
    assertThat(run.resolve("claims.csv")).doesNotExist();
    Files.move(run.resolve("journal"), folder.resolve("elsewhere"));
    Invocation.of("analyze --no-confirm", run).succeeds();
    assertThat(text("run/report.html")).isEqualTo(report);
    assertThat(
            Invocation.of(
                    "score", run.resolve("solutions.csv"), "--circuit", TOGGLE, "--circuit", LOOP)
                .rows())
        .zipSatisfy(
            Table.readOther(run.resolve("networks.csv")).rows(),
            (scored, analyzed) -> assertThat(analyzed).containsAllEntriesOf(scored));
  }

  /** An inducer that cannot reach the reporter leaves one bit of the two. */
  @Test
  void aRunWithoutSolutionsGivesTheBestInformationAndWhatToChange() throws IOException {
    Invocation run =
        run("reproduce --starts 4 --inducers TetR,GFP", "run", "--circuit", TOGGLE).succeeds();
    double best =
        Arrays.stream(
                Table.readOther(folder.resolve("run/starts.csv")).numbers("guarded_information"))
            .max()
            .orElseThrow();
    assertThat(best).isBetween(0.9, 1.0);
    assertThat(Table.readOther(folder.resolve("run/networks.csv")).numbers("best_information")[0])
        .isBetween(0.9, 1.0);
    assertThat(List.of(run.err(), text("run/report.html")))
        .allSatisfy(
            said ->
                assertThat(said)
                    .contains(
                        "best guarded information found is " + Text.fixed(best, 3),
                        "other --inducers than GFP",
                        "--threshold 0.8"));
  }

  @Test
  void namesStayTextEverywhere() throws Exception {
    Path circuit =
        Files.writeString(
            folder.resolve("=a#<i>.topo"),
            "<b> =SUM(1) 2\n=SUM(1) NF-κB 1\nmiR-200 NF-κB 2\nNF-κB a/b 1\n");
    Object[] flags = {"--circuit", circuit, "--reporter a/b --inducers <b>,miR-200"};
    Path run = folder.resolve("run");
    run("reproduce --starts 12", "run", flags).succeeds();
    assertThat(Invocation.of("analyze --exact 1 --events 1e6 --best-paths 1", run).succeeds().err())
        .doesNotContain("warning");
    assertThat(Folders.kept(run)).isEmpty();
    assertThat(text("run/report.html").replaceAll("(?s)<script>.*", ""))
        .contains("&lt;b&gt;", "NF-κB")
        .doesNotContain("<i>", "<b> ", "<b><");
    assertThat(text("run/solutions.csv"))
        .contains("\n'=a#<i>,", "K_<b>_=SUM(1)")
        .doesNotContain("\n=", ",=");
    assertThat(Invocation.of("networks", flags[0], flags[1], flags[2]).succeeds().out())
        .contains("'=SUM(1)")
        .doesNotContain(",=");
    try (Stream<Path> files = Files.list(run.resolve("figures"))) {
      for (Path figure : files.toList()) {
        assertThat(figure.getFileName().toString()).matches("[\\w.-]+");
        assertThat(
                DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(figure.toFile())
                    .getElementsByTagName("b")
                    .getLength())
            .isZero();
      }
    }
    Map<String, String> row =
        Invocation.of(
                "export",
                run.resolve("solutions.csv"),
                "--circuit",
                run.resolve("circuits/_a__i_.toml"),
                "--out",
                folder.resolve("models"))
            .rows()
            .get(0);
    assertThat(SbmlTest.read(row).getListOfSpecies())
        .extracting(Species::getName)
        .containsExactly("<b>", "=SUM(1)", "NF-κB", "miR-200", "a/b");
  }

  @Test
  void theJournalHoldsTheStartsOfTheLargestCircuit() throws IOException {
    Path circuit = folder.resolve("large.topo");
    Files.write(
        circuit,
        IntStream.range(0, 32 * 32)
            .filter(k -> k / 32 < k % 32 && k % 32 - k / 32 < 7)
            .limit(159)
            .mapToObj(k -> "g" + k / 32 + " g" + k % 32 + " 1")
            .toList());
    Files.writeString(circuit, "g30 g31 2\n", StandardOpenOption.APPEND);
    Path brief =
        Files.writeString(folder.resolve("brief.toml"), "budget = 1\nthreshold = 0\nstarts = 1");
    Invocation.of(
            "search --reporter g31 --inducers g30 --circuit",
            circuit,
            "--config",
            brief,
            "--out",
            folder.resolve("run"))
        .succeeds();
    assertThat(Files.readAllLines(folder.resolve("run/journal/1-of-1.log")).get(1))
        .hasSizeGreaterThan(4096);
  }

  @Test
  void aConfirmedRunInFormat3OpensWithItsVerdicts() throws IOException {
    Path run = Folders.fixture("format-3", folder.resolve("run"));
    String verdicts = text("run/confirmed.csv");
    assertThat(Invocation.of("analyze", run).succeeds().err())
        .contains("Exact simulation confirms")
        .doesNotContain("warning", "Confirming");
    assertThat(Table.readOther(run.resolve("confirmed.csv")).rows())
        .map(row -> row.get("verdict"))
        .containsExactlyElementsOf(
            verdicts.lines().skip(1).map(line -> line.split(",", -1)[4]).toList())
        .contains("confirmed", "refuted");
  }

  @Test
  void aRunOfCircuitsInFormat2Opens() throws IOException {
    Path run = Folders.fixture("format-2-circuits", folder.resolve("run"));
    String solutions = text("run/solutions.csv");
    assertThat(Invocation.of("analyze", run).succeeds().err()).doesNotContain("warning");
    assertThat(text("run/solutions.csv").lines().count()).isEqualTo(solutions.lines().count());
    assertThat(text("run/report.html")).contains("Exact noise", "Best paths");
  }
}
