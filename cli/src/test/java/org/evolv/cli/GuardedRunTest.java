package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evolv.cli.CircuitAnswersTest.CIRCUITS;
import static org.evolv.cli.CircuitAnswersTest.TOGGLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.table.Table;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard and the bounds, from the flags to the tables. */
class GuardedRunTest {
  private static final List<String> COLUMNS =
      List.of("guarded_information", "doubt", "guarded_objective");
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  @TempDir Path folder;

  private static Settings settings(Path run) {
    return SettingsFile.read(run.resolve("run.toml"), warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"incoherent-ffl", "paper-positive", "toggle", "tristable"})
  void evaluateGivesTheOraclesColumns(String name) throws IOException {
    Path answers = Invocation.REFERENCE.resolve("guarded/" + name + ".csv");
    assertThat(
            Invocation.of(
                    "evaluate --guard", answers, "--circuit", CIRCUITS.resolve(name + ".toml"))
                .rows())
        .isNotEmpty()
        .zipSatisfy(
            Table.readOther(answers).rows(),
            (row, right) ->
                COLUMNS.forEach(
                    column ->
                        assertThat(Table.number(row, column))
                            .as(column)
                            .isCloseTo(
                                Table.number(right, column),
                                within(tolerance(Table.number(right, column))))));
  }

  /** The oracle prints 12 digits. */
  private static double tolerance(double value) {
    return Math.max(1e-6, 1e-11 * Math.abs(value));
  }

  @Test
  void evaluateHasTheGuardOnlyWhenAsked() throws IOException {
    Path points = CircuitAnswersTest.answers(TOGGLE);
    Map<String, String> plain =
        Invocation.of("evaluate --gradient", points, "--circuit", TOGGLE).rows().get(0);
    Map<String, String> guarded =
        Invocation.of("evaluate --gradient --guard", points, "--circuit", TOGGLE).rows().get(0);
    assertThat(plain).doesNotContainKey("doubt");
    assertThat(guarded)
        .containsKeys("doubt")
        .containsEntry("objective", plain.get("objective"))
        .doesNotContainEntry("d_a0", plain.get("d_a0"));
    Invocation.of("evaluate --guard --no-guard", points).isRefused("contradict");
    Invocation.of("evaluate --guard --states", points)
        .isRefused("--guard adds columns for a whole point");
  }

  @Test
  void theBestSolutionWithoutMoleculesIsWorthNothingToTheGuardOrToCells() throws IOException {
    Object[] point = {FAULTS.resolve("no-molecules.csv"), "--circuit", FAULTS.resolve("C4.toml")};
    Map<String, String> row =
        Invocation.of("evaluate --guard", point[0], point[1], point[2]).rows().get(0);
    assertThat(Table.number(row, "information")).isGreaterThan(1.99);
    assertThat(Table.number(row, "guarded_objective")).isLessThan(0);
    row = Invocation.of("simulate --overnight", point[0], point[1], point[2]).rows().get(0);
    assertThat(row).containsEntry("status", "finished");
    assertThat(Table.number(row, "exact_information")).isLessThan(0.01);
    Invocation.of("simulate --overnight --error 0.1", point[0]).isRefused("fixed length");
  }

  @Test
  void aSearchOfACircuitHoldsTheGuardedInformationToTheThreshold() throws IOException {
    Invocation.of("search --starts 30 --threshold 1.7 --circuit", TOGGLE, "--out", folder)
        .succeeds();
    assertThat(settings(folder).get(Setting.GUARD)).isTrue();
    assertThat(Table.readOther(folder.resolve("solutions.csv")).columns())
        .endsWith(COLUMNS.toArray(String[]::new));
    assertThat(Table.readOther(folder.resolve("starts.csv")).rows())
        .anyMatch(row -> row.get("solution").equals("true"))
        .allMatch(
            row ->
                row.get("solution").equals("" + (Table.number(row, "guarded_information") >= 1.7)));
    Invocation.of(
            "search --starts 30 --threshold 1.7 --no-guard --circuit", TOGGLE, "--out", folder)
        .isRefused("guard = true");
  }

  @Test
  void aRunOfFormat2GoesOnWithoutTheGuardUnderTheCommandThatBeganIt() throws IOException {
    Path run = Folders.fixture("format-2-circuits", folder.resolve("run"));
    Path config =
        Files.writeString(
            folder.resolve("settings.toml"),
            Files.readString(run.resolve("run.toml")).replaceFirst("(?s)\\[run].*", ""));
    assertThat(SettingsFile.read(config, warning -> {}).get(Setting.GUARD)).isTrue();
    Invocation.of("search --guard --config", config, "--out", run).isRefused("guard = false");
    for (int starts = 5; starts <= 6; starts++) {
      assertThat(
              Invocation.of("reproduce --starts " + starts, "--config", config, "--out", run)
                  .succeeds()
                  .err())
          .contains("began without the guard", "--guard steers");
    }
    assertThat(run.resolve("run.toml")).content().contains("format = 3", "guard = false");
    assertThat(Table.readOther(run.resolve("solutions.csv")).columns()).doesNotContain("doubt");
    assertThat(run.resolve("confirmed.csv")).doesNotExist();
  }

  @Test
  void theBacteriumsBoundsAreTheExamplesAndGiveWayToTheSettings() throws IOException {
    assertThat(
            SettingsFile.read(Path.of("../examples/bacterium.toml"), warning -> {})
                .steering()
                .bounds())
        .isEqualTo(Steering.BACTERIUM);
    Path config =
        Files.writeString(
            folder.resolve("own.toml"), "[bounds]\nK = [2, 3]\nR_LacI = [1, 2]\n[fixed]\ns = 5000");
    Path run = folder.resolve("run");
    for (int again = 0; again < 2; again++) {
      Invocation.of(
              "search --bounds bacterium --starts 2 --config",
              config,
              "--circuit",
              TOGGLE,
              "--out",
              run)
          .succeeds();
    }
    Steering steering = settings(run).steering();
    assertThat(steering.of("K_LacI_TetR")).contains(new Range(2, 3));
    assertThat(steering.of("R_LacI")).contains(new Range(1, 2));
    assertThat(steering.of("R_TetR")).contains(new Range(8e-5, 1.2e-3));
    assertThat(steering.of("s_TetR")).contains(new Range(5000, 5000));
    Invocation.of("search --bounds yeast --out", run).isRefused("bacterium or none", "'yeast'");
  }
}
