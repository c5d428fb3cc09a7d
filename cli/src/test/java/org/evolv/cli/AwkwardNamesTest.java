package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.evolv.circuit.Circuit;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** evolv reads back whatever it writes, however the circuits and their genes are named. */
class AwkwardNamesTest {
  /** Words that mean something to CSV, TOML, a spreadsheet, a header or evolv's own columns. */
  private static final List<String> WORDS =
      List.of(
          "#2",
          "# x",
          "#",
          "#N/A",
          "=A1",
          "'=x",
          "-x",
          "+1",
          "@a",
          "1",
          "0",
          "1,5",
          "1e3",
          "NA",
          "true",
          "network",
          "start",
          "a0",
          "all",
          "sep=;",
          "x (sd)",
          "[x]",
          "a\"b",
          "\"q\"",
          "a\\",
          "a.b",
          "x^2",
          "x ^y",
          "x --|",
          "a->b",
          "a|b",
          "a;b",
          "a b",
          "a_b",
          "ab",
          "AB",
          "NF-κB",
          "Ã©",
          "🧬",
          "a\u00a0b",
          "$x$",
          "<b>",
          "../x",
          "x".repeat(100));

  private Path scratch;

  @BeforeTry
  void create() throws IOException {
    scratch = Files.createTempDirectory("names");
  }

  @AfterTry
  void delete() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Circuit cascade(String name, String input, String reporter) {
    return Circuit.named(name)
        .represses(input, reporter)
        .reporter(reporter)
        .inducers(input)
        .build();
  }

  @Provide
  Arbitrary<List<Circuit>> circuits() {
    Arbitrary<String> names =
        Arbitraries.frequencyOf(
            Tuple.of(3, Arbitraries.of(WORDS)),
            Tuple.of(
                1,
                Arbitraries.strings()
                    .withChars("#,;|\"\\ =+-^_.(){}[]aA1é")
                    .ofMinLength(1)
                    .ofMaxLength(5)));
    return Combinators.combine(names, names, names)
        .as(AwkwardNamesTest::cascade)
        .ignoreException(IllegalArgumentException.class)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .uniqueElements(Circuit::name);
  }

  private static Settings small(List<Circuit> circuits) {
    return Settings.defaults()
        .withCircuits(circuits)
        .with(Setting.STARTS, 2)
        .with(Setting.BUDGET, 5)
        .with(Setting.THRESHOLD, 0.0)
        .with(Setting.NULL_DRAWS, 2)
        .with(Setting.SUBSAMPLE_DRAWS, 2)
        .with(Setting.PATH_SOLUTIONS, 2);
  }

  private static Path write(Settings settings, Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("settings.toml"), SettingsFile.write(settings).toString());
  }

  @Property(seed = "19", tries = 400)
  void settingsAndATableOfPointsComeBack(@ForAll("circuits") List<Circuit> circuits)
      throws IOException {
    Settings settings = small(circuits);
    assertThat(SettingsFile.read(write(settings, scratch), warning -> {})).isEqualTo(settings);
    Settings started =
        settings.withSteering(
            new Steering(
                Map.of(),
                Map.of(),
                circuits.stream().map(each -> ParameterSet.midRange(each, settings)).toList()));
    Path table = Files.writeString(scratch.resolve("from.csv"), StartsTable.write(started));
    List<String> warnings = new ArrayList<>();
    assertThat(StartsTable.apply(settings, table.toString(), System.in, warnings::add))
        .isEqualTo(started);
    assertThat(warnings).isEmpty();
  }

  @Property(seed = "19", tries = 12, shrinking = ShrinkingMode.OFF)
  void everyCommandReadsAllOfARun(@ForAll("circuits") List<Circuit> circuits) throws IOException {
    readBack(circuits, scratch);
  }

  @Test
  void soDoTheyWithNamesLikeACommentOrADefusedFormula(@TempDir Path folder) throws IOException {
    readBack(
        List.of(cascade("#2", "A", "B"), cascade("'=x", "C", "D"), cascade("#", "E", "F")), folder);
  }

  private static void readBack(List<Circuit> circuits, Path folder) throws IOException {
    Path run = folder.resolve("run");
    Invocation.of("reproduce --config", write(small(circuits), folder), "--out", run).succeeds();
    Path table = run.resolve("solutions.csv");
    Path config = run.resolve("run.toml");
    List<String> names = circuits.stream().map(each -> Cells.defused(each.name())).toList();
    List<String> rows = names.stream().flatMap(name -> Stream.of(name, name)).toList();

    assertThat(networks(Invocation.of("score", table, "--config", config))).isEqualTo(names);
    Invocation evaluated = Invocation.of("evaluate", table, "--config", config);
    assertThat(networks(evaluated)).isEqualTo(rows);
    assertThat(evaluated.err()).doesNotContain("warning");
    assertThat(
            networks(
                Invocation.of("export", table, "--config", config, "--out", folder.resolve("m"))))
        .isEqualTo(rows);
    Path polished = folder.resolve("polished");
    Invocation.of(
            "search --from", table, "--config", folder.resolve("settings.toml"), "--out", polished)
        .succeeds();
    assertThat(Table.read(polished.resolve("starts.csv")).rows()).hasSameSizeAs(rows);
    Invocation.of("analyze", polished).succeeds();
    Invocation.of("compare", run, polished, "--out", folder.resolve("c")).succeeds();
    assertThat(Table.read(folder.resolve("c/scores.csv")).rows()).hasSameSizeAs(names);

    Files.delete(run.resolve("journal/1-of-1.log"));
    assertThat(networks(Invocation.of("analyze", run))).containsExactlyInAnyOrderElementsOf(names);
  }

  private static List<String> networks(Invocation printed) throws IOException {
    return printed.rows().stream().map(row -> row.get("network")).toList();
  }

  /** Each row fills only its own circuit's columns, which are fewer than half of the table's. */
  @Test
  void aLabelLikeACommentKeepsItsRowAndACommentStaysOne(@TempDir Path folder) throws IOException {
    Settings settings =
        small(IntStream.range(0, 4).mapToObj(k -> cascade("c" + k, "A" + k, "B" + k)).toList());
    Path config = write(settings, folder);
    List<String> lines =
        StartsTable.write(
                settings.withSteering(
                    new Steering(
                        Map.of(),
                        Map.of(),
                        List.of(ParameterSet.midRange(settings.circuits().get(0), settings)))))
            .lines()
            .toList();
    Path labelled =
        Files.write(
            folder.resolve("labelled.csv"),
            List.of("id," + lines.get(0), "# of c0,c0", "#1," + lines.get(1)));
    assertThat(networks(Invocation.of("evaluate", labelled, "--config", config)))
        .containsExactly("c0");
    Path commented =
        Files.write(
            folder.resolve("commented.csv"),
            List.of(lines.get(0), "#" + lines.get(1), lines.get(1)));
    assertThat(networks(Invocation.of("evaluate", commented, "--config", config)))
        .containsExactly("c0");
  }

  @Test
  void twoNamesThatATableSpellsAlikeAreRefused(@TempDir Path folder) throws IOException {
    Path config = write(small(List.of(cascade("=x", "A", "B"), cascade("'=x", "A", "B"))), folder);
    Invocation.of("search --config", config, "--out", folder.resolve("run"))
        .isRefused("would both be written", "rename one");
    assertThat(folder.resolve("run")).doesNotExist();
  }
}
