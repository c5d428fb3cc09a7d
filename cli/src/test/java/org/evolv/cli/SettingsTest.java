package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evolv.cli.config.SettingsFile;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("settings.toml"), text);
  }

  @Test
  void theCommentedExampleStatesEveryDefault() throws IOException {
    Path example = Path.of("../examples/protocol.toml");
    assertThat(SettingsFile.read(example, warning -> {})).isEqualTo(Settings.defaults());
    assertThat(Files.readString(example))
        .contains(Setting.all().stream().map(setting -> setting.key() + " = ").toList());
  }

  @Test
  void theCommentedExampleLeavesACircuitItsOwnDefaults() throws IOException {
    Path plain = folder.resolve("plain");
    Path example = folder.resolve("example");
    String search = "search --starts 1 --circuit ../examples/circuits/toggle.toml --out";
    Invocation.of(search, plain).succeeds();
    Invocation.of(search, example, "--config ../examples/protocol.toml").succeeds();
    assertThat(example.resolve("run.toml")).hasSameTextualContentAs(plain.resolve("run.toml"));
  }

  @ParameterizedTest
  @CsvSource({
    "--circuit ../examples/circuits/toggle.toml, 2, true",
    "--circuit ../examples/circuits/toggle.toml, 1.9, false",
    "--networks C-A-B-C, 3, true"
  })
  void aThresholdOfAllTheInputsBitsIsWarnedOf(String what, String bits, boolean warned) {
    String err =
        Invocation.of(
                "search --starts 1", what, "--threshold", bits, "--out", folder.resolve("run"))
            .succeeds()
            .err();
    assertThat(err.contains("only a response without noise reaches")).isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"converged", "lambda-0.005", "min-count-10", "plain-coordinates", "wide-starts"})
  void eachShippedProtocolChangesTheSearchAndIsRepeatedByItsRunFile(String name)
      throws IOException {
    String search = "search --networks C-A-B-C --starts 6 --out";
    Invocation.of(search, folder.resolve("default")).succeeds();
    Invocation.of(
            search,
            folder.resolve("first"),
            "--config",
            Path.of("../examples/robustness", name + ".toml"))
        .succeeds();
    Invocation.of(
            "search --config", folder.resolve("first/run.toml"), "--out", folder.resolve("again"))
        .succeeds();
    assertThat(Files.readString(folder.resolve("again/solutions.csv")))
        .isEqualTo(Files.readString(folder.resolve("first/solutions.csv")))
        .isNotEqualTo(Files.readString(folder.resolve("default/solutions.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lamda = 1 | line 1: unknown key 'lamda'; did you mean 'lambda'?",
        "starts = 1.5 | starts must be a whole number",
        "start_K = [9, 1] | start_K must be a range",
        "colour = 1 | unknown key 'colour'; examples/protocol.toml lists",
        "[search] | there is no table 'search'",
        "gamma = 0,5 # mine | 'gamma = 0,5' is not valid TOML: use a decimal point",
        "gamma = .5 | a digit on each side",
        "gamma: 0.5 | one setting per line",
        "gamma = | the value is missing",
        "gamma = 1 s | without a unit",
        "min count = 1 | a key has no spaces",
        "seed = 007 | leading zeros",
        "seed = 99999999999999999999 | below 2^63",
        "coordinates = log | put each word in quotes",
        "coordinates = “log” | straight quotes",
        "coordinates = \"log | a quote is never closed",
        "start_K = [1 100] | apart with commas",
        "start_K = [1, 100\\n"
            + "\\n"
            + "seed = 2 | line 1: 'start_K = [1, 100' is not valid TOML: the list is never",
        "seed = 1\\nseed = 2 | line 2: 'seed = 2' is not valid TOML: an earlier line sets this too",
        "start_K = [[1, 2], [3, 1e-20]] | but is '[[1, 2], [3, 1.0e-20]]'",
        "lambda = { a = 1 } | but is a table",
        "lambda = inf | but is 'inf'",
        "starts = \"600\" | without quotes",
        "starts = 1e4 | without a point or an exponent",
        "networks = \"C-A-B-C\" | write a list",
        "format = 4 | has format 4, but this evolv reads formats 1 to 3",
        "format = 0 | has format 0",
        "format = \"1\" | without quotes",
        "run.seed = 4 | move it above"
      })
  void aWrongSettingIsNamed(String text, String cause) throws IOException {
    Invocation.of(
            "search --out", folder.resolve("run"), "--config", file(text.replace("\\n", "\n")))
        .isRefused(cause);
    assertThat(folder.resolve("run")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format = 1", "format = 2", "format = 3", ""})
  void everyFormatIsRead(String format) throws IOException {
    assertThat(SettingsFile.read(file(format + "\nseed = 5"), warning -> {}))
        .isEqualTo(Settings.defaults().with(Setting.SEED, 5L));
  }

  @Test
  void flagsWinOverTheFile() throws IOException {
    assertThat(
            Invocation.of(
                    "evaluate --lambda 0 --config",
                    file("lambda = 5\ngamma = 0"),
                    Invocation.POINTS)
                .rows())
        .hasSize(3)
        .allSatisfy(row -> assertThat(row.get("objective")).isEqualTo(row.get("information")));
  }

  @Test
  void aTableFromARunWithAnotherModelDrawsAWarning() throws IOException {
    Path run = folder.resolve("run");
    Invocation.of(
            "search --networks C-A-B-C --starts 2 --out",
            run,
            "--config",
            file("reporter_decay = 0.002"))
        .succeeds();
    assertThat(Invocation.of("evaluate", run.resolve("solutions.csv")).succeeds().err())
        .contains("reporter_decay = 0.002", "--config");
    assertThat(
            Invocation.of(
                    "evaluate", run.resolve("solutions.csv"), "--config", run.resolve("run.toml"))
                .succeeds()
                .err())
        .isEmpty();
  }
}
